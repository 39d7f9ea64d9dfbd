(* Poly/ML's own top level drops the rest of its input after an error. This one goes on, as MetaML's does. *)
local
  open PolyML.Compiler
  val settings = [
    CPErrorMessageProc ignore,
    CPPrintDepth (fn () => 1000000),
    CPPrintInAlphabeticalOrder false
  ]
  fun compile () = SOME (PolyML.compiler (fn () => TextIO.input1 TextIO.stdIn, settings)) handle Fail _ => NONE
  fun answer NONE = print "rejected\n"
    | answer (SOME run) = run () handle raised => print ("uncaught exception " ^ exnMessage raised ^ "\n")
in
  val () = lineLength := 1000000
  val () = while not (TextIO.endOfStream TextIO.stdIn) do answer (compile ())
end;
