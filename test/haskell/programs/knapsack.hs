type Weight = Int
type Value  = Int
data Item   = Item String Weight Value

kit = [ Item "map" 1 15, Item "stove" 5 30, Item "water" 4 40
      , Item "tent" 7 55, Item "rope" 3 14 ]

knapsack :: [Item] -> Weight -> (Value, [String])
knapsack items limit = last (foldr consider start items)
    where
        start = [(0, []) | _ <- [0..limit]]
        consider (Item name w v) row = map best [0..limit]
            where
                best c | c < w     = skip
                       | otherwise = max skip (v + v', name : names)
                    where
                        skip        = row !! c
                        (v', names) = row !! (c - w)

main = do
    print (knapsack kit 12)
    print [fst (knapsack kit c) | c <- [0,3..21]]
    print (knapsack [] 5)
