export {
  Close,
  Content as DialogContent,
  Description,
  Overlay,
  Portal as DialogPortal,
  Root as DialogRoot,
  Title,
  Trigger as DialogTrigger,
} from "@radix-ui/react-dialog";
export {
  CheckboxItem,
  Content as MenuContent,
  Item,
  Label,
  Portal as MenuPortal,
  RadioGroup,
  RadioItem,
  Root as MenuRoot,
  Separator,
  Trigger as MenuTrigger,
} from "@radix-ui/react-dropdown-menu";
