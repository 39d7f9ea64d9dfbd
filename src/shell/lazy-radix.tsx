// Radix's menus and dialogs, for those that are on the page from the start. Their code would be a tenth of the first
// load, so until the first result is in, or one is opened, each is only its button.

import {
  type ComponentProps,
  cloneElement,
  createContext,
  createElement,
  type ElementType,
  isValidElement,
  type ReactElement,
  useContext,
  useEffect,
  useId,
  useState,
} from "react";
import { create } from "zustand";
import { useRun } from "../state/run";
import type * as Radix from "./radix";

type Parts = typeof Radix;
type Part<Name extends keyof Parts> = (props: ComponentProps<Parts[Name]>) => ReactElement | null;

/** `focused` names the button that had the focus when the real ones took their places. */
const useLoaded = create<{ readonly parts: Parts | null; readonly focused?: string | null }>(() => ({ parts: null }));
const Owner = createContext({ id: "", ask: () => {} });

export const Menu = {
  Root: (props: ComponentProps<Parts["MenuRoot"]>): ReactElement => <Root part="MenuRoot" {...props} />,
  Trigger: (props: ComponentProps<Parts["MenuTrigger"]>): ReactElement => <Trigger {...props} part="MenuTrigger" />,
  Portal: inner("MenuPortal"),
  Content: inner("MenuContent"),
  Item: inner("Item"),
  CheckboxItem: inner("CheckboxItem"),
  RadioGroup: inner("RadioGroup"),
  RadioItem: inner("RadioItem"),
  Label: inner("Label"),
  Separator: inner("Separator"),
};

export const Dialog = {
  Root: (props: ComponentProps<Parts["DialogRoot"]>): ReactElement => <Root part="DialogRoot" {...props} />,
  Trigger: (props: ComponentProps<Parts["DialogTrigger"]>): ReactElement => <Trigger {...props} part="DialogTrigger" />,
  Portal: inner("DialogPortal"),
  Overlay: inner("Overlay"),
  Content: inner("DialogContent"),
  Title: inner("Title"),
  Description: inner("Description"),
  Close: inner("Close"),
};

const stopWaiting = useRun.subscribe(({ report }) => {
  if (!report) return;
  stopWaiting();
  setTimeout(load);
});

async function load(): Promise<void> {
  const parts = await import("./radix").catch(() => null);
  const focused = document.activeElement?.getAttribute("data-owner");
  if (parts && !useLoaded.getState().parts) useLoaded.setState({ parts, focused });
}

function Root({
  part,
  ...props
}: ComponentProps<Parts["DialogRoot"]> & { readonly part: "MenuRoot" | "DialogRoot" }): ReactElement {
  const { parts } = useLoaded();
  const [asked, setAsked] = useState(false);
  const id = useId();
  useEffect(() => {
    if (asked || props.open) void load();
  }, [asked, props.open]);
  return (
    <Owner value={{ id, ask: () => setAsked(true) }}>
      {parts ? createElement(parts[part], { defaultOpen: asked, ...props }) : props.children}
    </Owner>
  );
}

function Trigger({
  part,
  ...props
}: ComponentProps<Parts["DialogTrigger"]> & { readonly part: "MenuTrigger" | "DialogTrigger" }): ReactElement {
  const { parts, focused } = useLoaded();
  const { id, ask } = useContext(Owner);
  if (parts) return createElement(parts[part], { autoFocus: focused === id, ...props });
  const { asChild, children, ...rest } = props;
  // The real button may come between a press and its click.
  const button = { ...rest, "data-owner": id, onPointerDown: ask, onClick: ask };
  return asChild && isValidElement(children)
    ? cloneElement(children, button)
    : createElement("button", { type: "button", ...button }, children);
}

function Inner({ part, props }: { readonly part: keyof Parts; readonly props: object }): ReactElement | null {
  const { parts } = useLoaded();
  return parts && createElement(parts[part] as ElementType, props);
}

function inner<Name extends keyof Parts>(part: Name): Part<Name> {
  return (props) => createElement(Inner, { part, props });
}
