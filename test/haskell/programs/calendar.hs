data Day = Mon | Tue | Wed | Thu | Fri | Sat | Sun
           deriving (Eq, Ord, Show, Enum)

data Month = Jan | Feb | Mar | Apr | May | Jun
           | Jul | Aug | Sep | Oct | Nov | Dec
           deriving (Eq, Ord, Show, Enum)

leap :: Int -> Bool
leap y = y `mod` 4 == 0 && y `mod` 100 /= 0 || y `mod` 400 == 0

daysIn :: Int -> Month -> Int
daysIn y Feb | leap y = 29 | otherwise = 28
daysIn _ m   | m `elem` [Apr, Jun, Sep, Nov] = 30
daysIn _ _   = 31

weekday :: Int -> Month -> Int -> Day
weekday y m d = toEnum ((years + months + d - 1) `mod` 7)
  where p      = y - 1
        years  = 365*p + p `div` 4 - p `div` 100 + p `div` 400
        months = sum [daysIn y k | k <- [Jan ..], k < m]

tomorrow Sun = Mon
tomorrow d   = succ d

main = do
  print (weekday 2000 Jan 1, weekday 1969 Jul 20)
  print [m | m <- [Jan .. Dec], weekday 2015 m 13 == Fri]
  print (map tomorrow [Fri ..], pred Mar)
  print ([Jan, Apr ..], [Sun, Fri .. Mon], [Sat .. Tue])
  print (filter leap [1896, 1900 .. 1912])
