' The ribbon's buttons, and the objects that the other modules share.
Option Explicit
Option Private Module

Private Const TITLE As String = "zpurlin"

Public ZpurlinServer As New ZpurlinPython
Public ZpurlinCaller As New ZpurlinCalls

Public Sub ZpurlinNew(control As IRibbonControl)
    Dim book As Workbook, repair As New ZpurlinRepair
    On Error GoTo failed
    OpenTemplate control.Tag, book, repair
    If repair.Missed > 0 Then MsgBox repair.Summary(), vbExclamation, TITLE
    Exit Sub
failed:
    MsgBox Err.Description, vbCritical, TITLE
End Sub

Public Sub ZpurlinExplain(control As IRibbonControl)
    Dim explainer As New ZpurlinExplainer
    On Error GoTo failed
    If ActiveCell Is Nothing Then Err.Raise 1000, TITLE, "Select a cell that shows an error."
    MsgBox explainer.Explanation(ActiveCell), vbInformation, TITLE
    Exit Sub
failed:
    MsgBox Err.Description, vbCritical, TITLE
End Sub

Public Sub ZpurlinRepairLinks(control As IRibbonControl)
    Dim repair As New ZpurlinRepair
    On Error GoTo failed
    If ActiveWorkbook Is Nothing Then Err.Raise 1000, TITLE, "Open a workbook, and enable editing if Excel asks."
    repair.RepairBook ActiveWorkbook
    MsgBox repair.Summary(), IIf(repair.Missed > 0, vbExclamation, vbInformation), TITLE
    Exit Sub
failed:
    MsgBox Err.Description, vbCritical, TITLE
End Sub

Public Sub ZpurlinSelfCheck(control As IRibbonControl)
    Dim book As Workbook, repair As New ZpurlinRepair, result As Variant
    On Error GoTo failed
    OpenTemplate "validation", book, repair
    result = book.Names("overall_result").RefersToRange.Value
    If IsError(result) Then result = "FAIL"
    If repair.Missed > 0 Then Err.Raise 1000, TITLE, repair.Summary()
    If result <> "PASS" Then Err.Raise 1000, TITLE, "See the rows that failed, and run 'zpurlin doctor' at a command prompt."
    MsgBox "Self-check: PASS. This Excel has recalculated each published value within its tolerance. " & _
        "Save the workbook if you want a record.", vbInformation, TITLE
    Exit Sub
failed:
    MsgBox "Self-check: FAIL. " & Err.Description, vbCritical, TITLE
End Sub

Public Sub ZpurlinHelp(control As IRibbonControl)
    On Error GoTo failed
    ThisWorkbook.FollowHyperlink ThisWorkbook.Path & "\" & {{help_file}}
    Exit Sub
failed:
    MsgBox "The help page could not be opened. 'zpurlin install excel' writes it again.", vbCritical, TITLE
End Sub

' The workbook opens as an unsaved copy, so no file of the user's can be overwritten.
Private Sub OpenTemplate(ByVal templateName As String, book As Workbook, ByVal repair As ZpurlinRepair)
    Dim scratch As String
    scratch = ZpurlinServer.Ask("write_template", Array(templateName))
    Set book = Workbooks.Add(scratch)
    ZpurlinServer.Ask "discard_templates", Array()
    repair.RepairBook book
End Sub
