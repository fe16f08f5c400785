import Data.List (minimumBy, sort)

type Node = String
type Edge = (Node, Node, Int)

roads :: [Edge]
roads =
  [ ("a", "b", 7), ("a", "c", 9), ("a", "f", 14)
  , ("b", "c", 10), ("b", "d", 15), ("c", "d", 11)
  , ("c", "f", 2), ("d", "e", 6), ("e", "f", 9)
  ]

neighbours :: Node -> [(Node, Int)]
neighbours n = [(b, w) | (a, b, w) <- roads, a == n] ++ [(a, w) | (a, b, w) <- roads, b == n]

shortest :: Node -> [(Node, Int)]
shortest start = loop [(start, 0)] []
  where
    loop :: [(Node, Int)] -> [(Node, Int)] -> [(Node, Int)]
    loop frontier done
      | null frontier = sort done
      | otherwise     = loop frontier' done'
      where
        best@(u, d) = minimumBy (\(_, x) (_, y) -> compare x y) frontier
        done'       = best : done
        frontier'   = filter (flip notElem (map fst done') . fst)
                    $ frontier ++ [(v, d + w) | (v, w) <- neighbours u]

main :: IO ()
main = do
  print (shortest "a")
  print (lookup "e" (shortest "b"), shortest "z")
