-- Starts Python for the Overhaul Planner add-in, since Excel's sandbox cannot.
-- The argument is what RunPython in xlwings passes: six fields with "|" between them.
on VbaHandler(theArgument)
	set AppleScript's text item delimiters to "|"
	set theFields to text items of theArgument
	set AppleScript's text item delimiters to ""
	set thePython to quoted form of (item 2 of theFields)
	set theCode to quoted form of (item 3 of theFields)
	set theLog to quoted form of (item 6 of theFields)
	-- An error here makes the add-in say how to mend the installation.
	do shell script "cd / && " & thePython & " -E -P -c 'import overhaul.addin'"
	-- In the background: Excel answers Python only once this handler has returned.
	do shell script "cd /; " & thePython & " -E -P -W ignore -c " & theCode & " > /dev/null 2> " & theLog & " &"
	return ""
end VbaHandler
