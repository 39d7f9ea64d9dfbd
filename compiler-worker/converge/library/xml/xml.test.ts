import { expect, test } from "vitest";
import { runMain, transcript } from "../../testing/run-source";
import { parseXml } from "./parser";

const run = (statements) => transcript(runMain(statements, "import Strings, XML::Nodes, XML::XDM, XML::XHTML"));

/** An element is its name, its attributes' values and then its children. */
const parse = (text) =>
  parseXml(text, {
    element: ({ name, namespace }, attributes) => [namespace + name, ...attributes.map(({ value }) => value)],
    append: (parent, child) => parent.push(child),
  });

test.each([
  ["<?xml version='1.0' encoding='UTF-8'?>\n<!-- c --><?p x?><a/>\n", ["a"]],
  ["<a>é\r\nx<!-- c -->y&#x1F600;&lt;<![CDATA[<&]]></a >", ["a", "é\nx", "y", "😀", "<", "<&"]],
  ["<a k = 'x\t&amp;&#10;\r\n' l=\"'>\"/>", ["a", "x &\n ", "'>"]],
  ["<!DOCTYPE a [<!ELEMENT a ANY><!ENTITY e 'x>y'>]><a k='&e;'>1&e;2</a>", ["a", "x>y", "1", "x>y", "2"]],
  ["<!DOCTYPE a PUBLIC 'p' 's' [<!ENTITY e '<b>&f;</b>'><!ENTITY f 'x'>]><a>&e;</a>", ["a", ["b", "x"]]],
  ["<p:a xmlns:p='1' xmlns='0'><p:b xmlns:p='2'/><p:c/><d/></p:a>", ["1a", ["2b"], ["1c"], ["d"]]],
])("%j is read", (text, tree) => {
  expect(parse(text)).toEqual(tree);
});

test.each([
  ["", "Expected the root element, on line 1."],
  ["<a>\n<b></a>", "</a> does not close <b>, on line 2."],
  ["<a>", "<a> is never closed"],
  ["<a/><b/>", "Something follows the root element"],
  ["<a k='1' k='2'/>", "given twice"],
  ["<a k=1/>", "Expected a value in quotes"],
  ["<a k='<'/>", "cannot contain '<'"],
  ["<a>x & y</a>", "starts no reference"],
  ["<a>&#0;</a>", "not a character of XML"],
  ["<a>&nbsp;</a>", "&nbsp; is not declared"],
  ["<a><b xmlns:p='1'/><p:c/></a>", "The prefix 'p' is not declared"],
  ["<!DOCTYPE a [<!ENTITY e SYSTEM 'other.xml'>]><a>&e;</a>", "is not loaded"],
  ["<!DOCTYPE a [<!ENTITY e '&e;'>]><a k='&e;'/>", "refers to itself"],
  ["<!DOCTYPE a [<!ENTITY e '<b>'>]><a>&e;</b></a>", "<b> is never closed"],
])("%j is refused", (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test("a deep document is read and written", () => {
  const text = 'Strings::join(["<a>"] * 5000 + ["x"] + ["</a>"] * 5000, "")';
  expect(run(`Sys::print(XDM::parse(${text})[0].to_xml().len())`)).toBe("35001");
});

test.each([
  ['XDM::parse("<a")', "XML_Exception: Expected '>', on line 1."],
  ["XDM::parse(\"<p:a xmlns:p='u' p:k='1' l='2' p:m='3'/>\")[0].to_xml()", '<a p:k="1" p:m="3" l="2"/>'],
  ['XDM::parse("<a>&#x1F600;</a>")[0][0].len()', "1"],
  ['XDM::escape_str("<&\'\\">")', "&lt;&amp;&apos;&quot;&gt;"],
  ["Nodes::Doc.new().get_root_elem()", "XML_Exception: The document has no root element."],
  ['Nodes::Attr.new("k", "v", "p")', "XML_Exception: An attribute needs both a prefix and a namespace, or neither."],
  ['XHTML::a().get_attr("id")', "Key_Exception: Key '\"\"' not found."],
  ['XHTML::a([], Dict{"k" : "v"}).get_attr("id")', "Key_Exception: Key '\"id\"' not found."],
  ["XHTML::ELEMS.len()", "93"],
])("%s", (expression, printed) => {
  expect(run(`Sys::print(${expression})`)).toBe(printed);
});
