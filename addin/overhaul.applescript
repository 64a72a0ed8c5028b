-- Starts Python for the Overhaul Planner add-in, since Excel's sandbox cannot.
-- The argument is two lines: the interpreter, and the code for it to run.
on StartPython(theArgument)
	set thePython to quoted form of (paragraph 1 of theArgument)
	set theCode to quoted form of (paragraph 2 of theArgument)
	try
		do shell script "cd / && " & thePython & " -E -P -c 'import overhaul.addin'"
	on error
		return "failed"
	end try
	-- In the background: Excel answers Python only once this handler has returned.
	do shell script "cd /; " & thePython & " -E -P -c " & theCode & " > /dev/null 2>&1 &"
	return "started"
end StartPython
