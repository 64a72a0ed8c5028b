"""Stand-ins for what lies beneath xlwings' own engines. None of it is Excel.

`model` is one Excel in memory, and `calc` the same over a live LibreOffice. `com` and `apple` speak to either in the
words of Windows and of macOS, and `engines` puts those in the place of pywin32 and appscript.
"""
