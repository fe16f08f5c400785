import Data.List ((\\), nub)
import Data.Maybe (fromMaybe, listToMaybe)

type Graph a = [(a, [a])]

graph :: Graph Char
graph = [('a',"bc"), ('b',"d"), ('c',"de"), ('d',"f"), ('e',"fa"), ('f',""), ('g',"a")]

next g v = fromMaybe [] (lookup v g)

dfs g v = reverse (visit [] v) where
    visit seen u | u `elem` seen = seen
                 | otherwise     = foldl visit (u:seen) (next g u)

bfs g v = go [v] [v] where
    go [] _ = []
    go (u:queue) seen = u : go (queue ++ new) (seen ++ new)
        where new = nub (next g u) \\ seen

routes g from to = walk [from] where
    walk path@(u:_)
        | u == to   = [reverse path]
        | otherwise = [p | w <- next g u, w `notElem` path, p <- walk (w:path)]

main = do
    print (dfs graph 'a', bfs graph 'a')
    print (routes graph 'g' 'f')
    print (listToMaybe (routes graph 'f' 'a'))
    print [(v, tail (bfs graph v)) | v <- "bf"]
