import Prelude hiding (lookup)
import qualified Data.Maybe as M (fromMaybe, maybeToList, mapMaybe)

type Table k v = [(k, v)]

lookup :: Eq k => k -> Table k v -> Maybe v
lookup key table = case [v | (k, v) <- table, k == key] of { [] -> Nothing ; v : _ -> Just v }

insertWith :: Eq k => (v -> v -> v) -> k -> v -> Table k v -> Table k v
insertWith _ k v [] = [(k, v)]
insertWith f k v (entry@(k', v') : rest)
    | k == k'   = (k, f v v') : rest
    | otherwise = entry : insertWith f k v rest

stock :: Table String Int
stock = foldr (uncurry (insertWith (+))) []
          [ ("bolt", 40), ("nut", 25), ("bolt", -15), ("washer", 0), ("nut", 5) ]

main = do
    print stock
    print (Main.lookup "nut" stock, lookup "screw" stock)
    print (M.fromMaybe 0 $ "screw" `lookup` stock)
    print (M.mapMaybe (`lookup` stock) ["bolt", "", "washer"])
    print (M.maybeToList (lookup 1 [(2, 'x')]), M.maybeToList (Just 'y'))
