import { exception } from "../../runtime/errors";
import { checkStringLength } from "../../runtime/limits";
import { fn, type NativeSpec } from "../../runtime/native";
import { libraryClass, type NativeModuleSpec, nativeClass, value } from "../../runtime/native-module";
import type { Runtime } from "../../runtime/runtime";
import { newSet } from "../../runtime/tables";
import { List, type Value } from "../../runtime/values";
import { parseXml } from "./parser";
import { XmlError } from "./scanner";

const NODES_ID = "Stdlib::XML::Nodes";

const ESCAPES = Object.entries({ "&": "&amp;", "<": "&lt;", ">": "&gt;", "'": "&apos;", '"': "&quot;" });

const ELEMENT_NAMES = `a abbr access action address blockcode blockquote body br caption cite code col colgroup dd
  delete dfn di dispatch div dl dt em group h1 h2 h3 h4 h5 h6 handler head heading html img input insert kbd l label li
  link load message meta model nl object ol output p param pre quote range rebuild recalculate refresh repeat reset
  revalidate samp secret section select1 select send separator setfocus setindex setvalue span standby strong style sub
  submit summary sup switch table tbody td textarea tfoot th thead title tr trigger ul upload var`.split(/\s+/);

const ESCAPE_STR = fn(
  "escape_str(s: String)",
  "s with ampersands, angle brackets and both kinds of quote written as entities.",
  (runtime, text) => {
    let length = text.length;
    for (const [character, entity] of ESCAPES) {
      for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) length += entity.length - 1;
    }
    checkStringLength(runtime, length);
    return ESCAPES.reduce((escaped, [character, entity]) => escaped.replaceAll(character, entity), text);
  },
);

export const LIB_XML2: NativeModuleSpec = {
  summary: "What XML::XDM is built on.",
  definitions: [
    nativeClass("XML_Exception", "The same class as XML::Nodes::XML_Exception.", {
      parent: (runtime) => runtime.exceptions.User_Exception,
    }),
    fn("parse(xml: String, nodes: Module)", "As XDM::parse, using the Doc, Elem and Attr of that module.", parse),
  ],
};

export const XDM: NativeModuleSpec = {
  summary: "Reading XML.",
  definitions: [
    fn(
      "parse(xml: String)",
      "A Nodes::Doc that holds the root Elem, or raises XML_Exception. Each run of text, reference and CDATA " +
        "section is a separate String. Only a name with a prefix has a namespace. Nothing external is loaded.",
      (runtime, text) => parse(runtime, text, runtime.importModule(NODES_ID)),
    ),
    ESCAPE_STR,
  ],
};

export const XHTML: NativeModuleSpec = {
  summary: "A function to build each element of XHTML 2.",
  definitions: [
    ESCAPE_STR,
    value("ELEMS", "A List of the names of the elements.", (runtime) => runtime.list([...ELEMENT_NAMES])),
    ...ELEMENT_NAMES.map(elementFunction),
  ],
};

function parse(runtime: Runtime, text: string, nodes: Value): Value {
  try {
    const root = parseXml<Value>(text, {
      element({ name, prefix, namespace }, attributes) {
        const attrs = newSet(runtime);
        for (const each of attributes) {
          const args = [each.name, runtime.admitText(each.value), each.prefix, runtime.admitText(each.namespace)];
          attrs.add(make(runtime, nodes, "Attr", args));
        }
        return make(runtime, nodes, "Elem", [name, attrs, prefix, runtime.admitText(namespace)]);
      },
      append(parent, child) {
        runtime.callSlot(parent, "append", [typeof child === "string" ? runtime.admitText(child) : child]);
      },
    });
    return make(runtime, nodes, "Doc", [runtime.list([root])]);
  } catch (thrown) {
    if (!(thrown instanceof XmlError)) throw thrown;
    throw exception(runtime, libraryClass(runtime, "libXML2", "XML_Exception"), thrown.message);
  }
}

function elementFunction(name: string): NativeSpec {
  return fn(
    `${name as "element"}([children], [attrs])`,
    "A Nodes::Elem of the same name, with an iterable's values as its children and a Dict as its attributes.",
    (runtime, children, attributes) => {
      const nodes = runtime.importModule(NODES_ID);
      const attrs = Array.from(attributes === undefined ? [] : runtime.iterate(attributes), (pair) => {
        if (!(pair instanceof List) || pair.items.length !== 2) {
          throw exception(runtime, "Type_Exception", "The attributes of an element must be a Dict.");
        }
        return make(runtime, nodes, "Attr", [...pair.items]);
      });
      const element = make(runtime, nodes, "Elem", [name, runtime.list(attrs)]);
      if (children !== undefined) runtime.callSlot(element, "extend", [children]);
      return element;
    },
  );
}

function make(runtime: Runtime, nodes: Value, className: string, args: Value[]): Value {
  return runtime.callSlotForValue(runtime.getDefinition(nodes, className), "new", args);
}
