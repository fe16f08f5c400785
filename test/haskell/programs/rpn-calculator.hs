import Data.Char (isDigit, ord)

number :: String -> Int
number ('-':ds) = - number ds
number ds = foldl (\n d -> n * 10 + ord d - ord '0') 0 ds

solveRPN :: String -> Maybe Int
solveRPN = finish . foldl step (Just []) . words
    where   step (Just (x:y:ys)) "*" = Just (y * x:ys)
            step (Just (x:y:ys)) "+" = Just (y + x:ys)
            step (Just (x:y:ys)) "-" = Just (y - x:ys)
            step (Just (0:_)) "/" = Nothing
            step (Just (x:y:ys)) "/" = Just (y `quot` x:ys)
            step (Just xs) "sum" = Just [sum xs]
            step (Just xs) w | isDigit (last w) = Just (number w:xs)
            step _ _ = Nothing
            finish (Just [v]) = Just v
            finish _ = Nothing

main = print $ map solveRPN
    [ "10 4 3 + 2 * -"
    , "-7 2 /"
    , "1 2 3 4 sum"
    , "1 0 /"
    , "1 +"
    , ""
    ]
