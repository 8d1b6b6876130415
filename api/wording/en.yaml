sources: Sources
page: page {0}
line: line {0}
lines: lines {0}–{1}
email_opening: "Hello,\n\nThank you for your enquiry."
email_closing: "Please write again if anything is unclear.\n\nKind regards,"
