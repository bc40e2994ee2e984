"""The Basic modules. Calc resolves a plain ZP_ name in an .xlsx file to a Basic function, but not to a UNO add-in."""

from zpurlin_addin.functions.declaration import SheetFunction
from zpurlin_addin.functions.registry import all_functions

SIGNATURE = "' Written by zpurlin."
_NOTICE = f"{SIGNATURE} `zpurlin install libreoffice` replaces this module, and `zpurlin uninstall` removes it."

_BRIDGE = """
Global zpurlinLooked As Boolean
Global zpurlinOutside As Boolean
Global zpurlinRemote As Object

Function ZPurlinBridge()
    Dim address, factory
    If Not zpurlinLooked Then
        zpurlinLooked = True
        zpurlinOutside = ZPurlinPythonIsMisled()
        If zpurlinOutside Then zpurlinRemote = ZPurlinStartOutside()
    End If
    If zpurlinOutside Then
        ZPurlinBridge = zpurlinRemote
    Else
        address = "vnd.openoffice.pymodule:" & ZPurlinFolder("$(user)") & "/zpurlin/zpurlin_office.component"
        factory = CreateUnoService("com.sun.star.loader.Python").activate("zpurlin.Bridge", "", address, Nothing)
        ZPurlinBridge = factory.createInstanceWithContext(GetDefaultContext())
    End If
End Function

Function ZPurlinFolder(variable)
    ZPurlinFolder = CreateUnoService("com.sun.star.util.PathSubstitution").getSubstituteVariableValue(variable)
End Function

' True if LibreOffice relies on the system's Python, and another comes first on the PATH. See outside.py.
Function ZPurlinPythonIsMisled()
    Dim folder
    ZPurlinPythonIsMisled = False
    If GetPathSeparator() <> "/" Or Right(ZPurlinFolder("$(prog)"), 8) <> "/program" Then Exit Function
    If FileExists(ZPurlinFolder("$(prog)") & "/python") Or Not FileExists("/usr/bin/python3") Then Exit Function
    For Each folder In Split(Environ("PATH"), ":")
        If FileExists(folder & "/python3") Then
            ZPurlinPythonIsMisled = folder <> "/usr/bin" And folder <> "/usr/sbin" And folder <> "/bin"
            Exit Function
        End If
    Next
End Function

Function ZPurlinStartOutside()
    Dim script, pipe, resolver, found As Object, started
    script = ConvertFromURL(ZPurlinFolder("$(user)") & "/zpurlin/zpurlin_office/outside.py")
    started = GetSystemTicks()
    Randomize
    pipe = "zpurlin" & Hex(Int(Rnd() * 2147483647)) & Hex(Int(Rnd() * 2147483647))
    Shell("/usr/bin/python3", 0, "-I " & Chr(34) & script & Chr(34) & " " & pipe)
    resolver = CreateUnoService("com.sun.star.bridge.UnoUrlResolver")
    ' Not Wait, which would let the user edit the sheet in the middle of a calculation.
    On Error Resume Next
    Do While IsNull(found) And Abs(GetSystemTicks() - started) < 20000
        found = resolver.resolve("uno:pipe,name=" & pipe & ";urp;zpurlin.Bridge")
    Loop
    ZPurlinStartOutside = found
End Function

Function ZPurlinCall(functionName, given)
    Dim request(3) As New com.sun.star.beans.NamedValue
    Dim result, cells, i, j
    On Error GoTo Failed
    For i = 0 To UBound(given)
        If IsObject(given(i)) And Not IsArray(given(i)) Then
            given(i) = given(i).getCellRange()
            ' This calculates the cells that are out of date. Left to Python, a long chain would overflow its stack.
            given(i).queryFormulaCells(com.sun.star.sheet.FormulaResult.VALUE)
        End If
    Next
    request(0).Name = "function"
    request(0).Value = functionName
    request(1).Name = "arguments"
    request(1).Value = given
    ' A document that is still loading can be reached in no other way.
    request(2).Name = "document"
    request(2).Value = ThisExcelDoc
    request(3).Name = "context"
    request(3).Value = GetDefaultContext()
    result = ZPurlinBridge().execute(request)
    If IsArray(result) Then
        Dim table(UBound(result), UBound(result(0)))
        For i = 0 To UBound(result)
            cells = result(i)
            For j = 0 To UBound(cells)
                table(i, j) = cells(j)
            Next
        Next
        ZPurlinCall = table
    Else
        ZPurlinCall = result
    End If
    Exit Function
Failed:
    ' Basic has no error values, but Calc shows #VALUE! for an array that has three dimensions.
    Dim refusal(0, 0, 0)
    ZPurlinCall = refusal
End Function
"""

JOBS_MODULE = f"""{SIGNATURE}
Sub RunJobs
    Dim bridge, file, cause
    On Error GoTo Failed
    bridge = ZPurlinBridge()
    bridge.execute(Array())
    StarDesktop.terminate()
    Exit Sub
Failed:
    cause = Error$
    file = FreeFile
    Open Environ("ZPURLIN_FAULT") For Output As #file
    Print #file, cause
    Close #file
    StarDesktop.terminate()
End Sub
"""


def modules() -> dict[str, str]:
    """The source of each module, by its name."""
    # With VBA support Calc hands over the range itself. Without it, an error in a range stops the call.
    functions = "\n".join(map(_wrapper, all_functions().values()))
    return {
        "ZPurlinCalls": f"{_NOTICE}\n{_BRIDGE}",
        "ZPurlinFunctions": f"{_NOTICE}\nOption VBASupport 1\n\n{functions}",
    }


def _wrapper(function: SheetFunction) -> str:
    """It takes one argument more than the function, since Basic would drop a surplus one in silence."""
    names = [f"a{number}" for number in range(1, len(function.arguments) + 2)]
    lines = [f"' {function.help}", f"Function {function.name}({', '.join(f'Optional {name}' for name in names)})"]
    lines.append("    EnableReschedule(False)")  # or Basic handles events, such as an edit, in the middle of a formula
    for count, name in enumerate([*names, None]):
        test = "Else" if name is None else f"{'ElseIf' if count else 'If'} IsMissing({name}) Then"
        given = ", ".join(names[:count])
        lines += [f"    {test}", f'        {function.name} = ZPurlinCall("{function.name}", Array({given}))']
    return "\n".join([*lines, "    End If", "End Function", ""])
