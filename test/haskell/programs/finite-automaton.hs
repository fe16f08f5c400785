import Data.List (findIndex, findIndices)

data State = R0 | R1 | R2 deriving (Show, Eq, Enum)
data DFA s c = DFA s (s -> c -> s) [s]

-- Accepts the binary numerals that are multiples of three.
threes :: DFA State Char
threes = DFA R0 delta [R0]
    where delta R0 '0' = R0 ; delta R0 '1' = R1
          delta R1 '0' = R2 ; delta R1 '1' = R0
          delta R2 '0' = R1 ; delta R2 '1' = R2

history (DFA q0 d _) = scanl d q0
accepts m@(DFA _ _ final) w = last (history m w) `elem` final

both (DFA p d f) (DFA q e g) =
    DFA (p,q) (\(a,b) c -> (d a c, e b c)) [(a,b) | a <- f, b <- g]

evens = DFA True (\_ c -> c == '0') [True]

binary 0 = ""
binary n = binary (n `div` 2) ++ show (n `mod` 2)

main = do
    print (history threes "1001")
    print (findIndices (accepts threes) (map binary [0..20]))
    print (history (both threes evens) "110")
    print (findIndex (accepts (both threes evens) . binary) [1..20])
