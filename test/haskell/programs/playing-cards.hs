import Data.List

data Suit = Clubs | Diamonds | Hearts | Spades deriving (Eq, Ord, Enum, Show)
data Rank = Two | Three | Four | Five | Six | Seven | Eight | Nine | Ten
          | Jack | Queen | King | Ace deriving (Eq, Ord, Enum, Show)
data Card = Card Rank Suit deriving (Eq, Ord, Show)
data Hand = High Rank | Pair Rank | Straight Rank | Flush | FullHouse Rank Rank
  deriving (Eq, Ord, Show)

deck = [Card r s | s <- [Clubs ..], r <- [Two .. Ace]]

classify :: [Card] -> Hand
classify cards = case groups of
    [(3, a), (2, b)]         -> FullHouse a b
    _ | length suits == 1    -> Flush
      | ranks == [low .. top] -> Straight top
    (2, a) : _               -> Pair a
    _                        -> High top
  where
    ranks      = sort [r | Card r _ <- cards]
    suits      = nub [s | Card _ s <- cards]
    (low, top) = (head ranks, last ranks)
    groups     = reverse (sort [(length g, head g) | g <- group ranks])

main = do
  let deal = map (deck !!)
      hands = map deal [[0,2,4,6,8], [0,14,2,3,4], [0,13,26,1,14], [12,25,1,2,3], [0,15,30,45,11]]
  print (length deck, minimum deck, maximum deck)
  print (map classify hands)
  print (sort (map classify hands))
  print (zipWith Card [Ten, Eight ..] [Spades, Hearts ..])
