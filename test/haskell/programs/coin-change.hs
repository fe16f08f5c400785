import Data.List (mapAccumL)
import Data.Maybe

coins = [200,100,50,20,10,5,2,1] :: [Int]

greedy amount = [(c,n) | (c,n) <- zip coins counts, n>0]
  where (_,counts) = mapAccumL (\left c -> (left`mod`c, left`div`c)) amount coins

ways :: Int -> [Int] -> Int
ways 0 _ = 1
ways _ [] = 0
ways n cs@(c:rest) | n<0 = 0
                   | otherwise = ways (n-c) cs+ways n rest

-- known holds the answers for n-1, n-2, ..., 0
fewest :: [Int] -> Int -> Maybe Int
fewest cs total = head (foldl extend [Just 0] [1..total])
  where extend known n = answer:known
          where options = catMaybes [known!!(c-1) | c<-cs, c<=n]
                least = minimum options
                answer = if null options then Nothing else Just (least+1)

main = do
  print (greedy 388)
  print (ways 25 coins)
  print (map (fewest [3,7]) [0..12])
  print (mapMaybe (fewest [4,6]) [1..12], isNothing (fewest [] 1), isJust (fewest [1] 1))
