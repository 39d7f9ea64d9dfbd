import { Binary } from "lucide-react";
import { Fragment, type MouseEvent, type ReactElement, useMemo, useState } from "react";
import type { BytecodeOperand } from "../../../compiler-worker/api";
import { useRun } from "../../state/run";
import { select, useSelection } from "../../state/selection";
import { EmptyState, Pane } from "../Pane";
import { fileHeading, GAP, RowList, type RowView } from "../RowList";
import { type BytecodeRow, bytecodeRows, type InstructionRow, targetOf } from "./rows";

export function BytecodePane(): ReactElement {
  const modules = useRun((state) => state.compiled?.modules);
  const old = useRun((state) => state.compiledIsOld);
  const rows = useMemo(() => bytecodeRows(modules ?? []), [modules]);
  return (
    <Pane name="bytecode" old={old && rows.length > 0}>
      {rows.length === 0 ? (
        <EmptyState icon={Binary}>Once the program compiles, the instructions of each function appear here.</EmptyState>
      ) : (
        <Instructions rows={rows} />
      )}
    </Pane>
  );
}

function Instructions({ rows }: { readonly rows: readonly BytecodeRow[] }): ReactElement {
  const lit = useSelection((state) => state.highlights.instructions);
  const [hovered, setHovered] = useState(-1);
  const current = useMemo(
    () => rows.findIndex((row) => row.kind === "instruction" && row.instruction === lit.first),
    [rows, lit],
  );
  const explainedRow: BytecodeRow | undefined = rows[hovered] ?? rows[current];
  const explained = explainedRow?.kind === "instruction" ? explainedRow : null;
  const targets = explained?.instruction.operands.map((operand) => targetOf(explained, operand)) ?? [];

  function renderRow(index: number): RowView {
    const row = rows[index];
    switch (row.kind) {
      case "gap":
        return GAP;
      case "file":
        return fileHeading(row.file);
      case "function":
        return { className: "function-heading wrapping", "aria-disabled": true, content: row.func.title };
      case "handler": {
        const { from, to, target } = row.handler;
        return { className: "handler", "aria-disabled": true, content: `exception in ${from}–${to - 1} → ${target}` };
      }
      case "instruction": {
        const pointer = { onMouseEnter: () => setHovered(index), onMouseLeave: () => setHovered(-1) };
        return {
          className: targets.includes(row.instruction) ? "selectable target" : "selectable",
          "aria-selected": lit.items.has(row.instruction),
          content: (
            <span className="instruction" {...pointer}>
              <Instruction row={row} />
            </span>
          ),
        };
      }
    }
  }

  function selectRow(index: number): boolean {
    const row = rows[index];
    if (row.kind === "instruction") select({ kind: "instruction", instruction: row.instruction });
    return row.kind === "instruction";
  }

  return (
    <>
      <RowList
        label="Instructions"
        role="listbox"
        count={rows.length}
        renderRow={renderRow}
        current={current}
        selection={lit}
        rowOfFile={(path) => rows.findIndex((row) => row.kind === "file" && row.file === path)}
        onSelectRow={selectRow}
      />
      <p className="pane-footer explanation" role="note">
        {explained ? (
          <span>
            <code>{explained.instruction.opcode}</code> {explained.listing.opcodes[explained.instruction.opcode]}
          </span>
        ) : (
          "Point at an instruction to see what it does."
        )}
      </p>
    </>
  );
}

function Instruction({ row }: { readonly row: InstructionRow }): ReactElement {
  const { opcode, operands } = row.instruction;
  return (
    <>
      <span className="address">{row.address}</span>{" "}
      <span className="opcode" style={{ width: `${row.opcodeWidth}ch` }} title={row.listing.opcodes[opcode]}>
        {opcode}
      </span>
      <span className="operands">
        {operands.map((operand, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: an operand is known by its position
          <Fragment key={index}>
            {" "}
            <Operand row={row} operand={operand} />
            {operand.kind === "result" && index + 1 < operands.length && (
              <>
                {" "}
                <span className="muted">←</span>
              </>
            )}
          </Fragment>
        ))}
      </span>
    </>
  );
}

function Operand({ row, operand }: { readonly row: InstructionRow; readonly operand: BytecodeOperand }): ReactElement {
  const { kind, text } = operand;
  const instruction = targetOf(row, operand);
  if (!instruction)
    return (
      <span className={`operand-${kind}`} title={kind === "constant" ? text : undefined}>
        {text}
      </span>
    );
  const link = {
    onClick: (event: MouseEvent) => {
      event.stopPropagation();
      select({ kind: "instruction", instruction });
    },
  };
  return (
    <span className={`operand-${kind} operand-link`} {...link}>
      {kind === "function" ? text : `${kind === "fail" ? "fail" : ""}→${operand.target}`}
    </span>
  );
}
