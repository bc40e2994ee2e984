' Finds why a cell shows an error, following it back to the cell where it began.
Option Explicit

Private Const LONGEST_TRAIL As Long = 100

Public Function Explanation(ByVal start As Range) As String
    Dim cell As Range, source As Range, cause As String, hop As Long
    If Not IsError(start.Value) Then
        Explanation = "Select a cell that shows an error, then press this button."
        Exit Function
    End If
    Set cell = start
    For hop = 1 To LONGEST_TRAIL
        cause = OwnCause(cell)
        If cause <> "" Or Not IsError(cell.Value) Then Exit For
        Set source = ErrorAmongInputs(cell)
        If source Is Nothing Then Exit For
        Set cell = source
    Next hop
    If cause = "" Then cause = UsualCause(cell)
    Explanation = cell.Worksheet.Name & "!" & cell.Address(False, False) & ": " & cause
End Function

Private Function OwnCause(ByVal cell As Range) As String
    If InStr(1, cell.Formula, "ZP_", vbTextCompare) = 0 Then Exit Function
    If cell.HasArray Then Set cell = cell.CurrentArray
    ZpurlinCaller.Cause = ""
    ZpurlinCaller.Listening = True
    On Error Resume Next
    cell.Calculate
    On Error GoTo 0
    ZpurlinCaller.Listening = False
    OwnCause = ZpurlinCaller.Cause
End Function

Private Function ErrorAmongInputs(ByVal cell As Range) As Range
    Dim reference As Variant, inputs As Range, candidate As Range
    If Not cell.HasFormula Then Exit Function
    For Each reference In Split(ZpurlinServer.Ask("references", Array(cell.Formula)), vbLf)
        Set inputs = UsedCells(cell.Worksheet, CStr(reference))
        If Not inputs Is Nothing Then
            For Each candidate In inputs.Cells
                If IsError(candidate.Value) Then
                    Set ErrorAmongInputs = candidate
                    Exit Function
                End If
            Next candidate
        End If
    Next reference
End Function

' Nothing, if the reference is not to cells of an open workbook.
Private Function UsedCells(ByVal sheet As Worksheet, ByVal reference As String) As Range
    Dim found As Range
    On Error Resume Next
    Set found = sheet.Evaluate(reference)
    Set UsedCells = Application.Intersect(found, found.Worksheet.UsedRange)
End Function

Private Function UsualCause(ByVal cell As Range) As String
    If Not IsError(cell.Value) Then
        UsualCause = "the error has gone, now that the cell is recalculated. Press Ctrl+Alt+F9 to recalculate the rest."
    ElseIf InStr(1, cell.Formula, "ZP_", vbTextCompare) = 0 Then
        UsualCause = "the error begins here, and not in a ZP_ function."
    ElseIf CStr(cell.Value) = CStr(CVErr(xlErrName)) Then
        UsualCause = "Excel does not know a name in this formula. Check its spelling, then press Repair links."
    Else
        UsualCause = "no ZP_ function refused its input. Look for a missing argument, a reference to deleted cells, " & _
            "cells in the way of a table, or an error in the rest of the formula."
    End If
End Function
