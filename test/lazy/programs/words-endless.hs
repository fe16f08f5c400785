main = print (take 3 (words (cycle "to be ")), take 2 (lines (cycle "a\n")))
