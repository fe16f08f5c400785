{-# LANGUAGE FlexibleContexts #-}
import Control.Applicative
import Control.Exception
import Control.Monad.State
import qualified Control.Monad.State.Strict as Strict
import qualified Control.Monad.Trans.State as Plain
import Data.Char (isDigit)

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving Show

fresh :: MonadState Int m => m Int
fresh = state (\n -> (n, n + 1))

number :: Tree a -> State Int (Tree (Int, a))
number Leaf = return Leaf
number (Node l x r) = Node <$> number l <*> fmap (\n -> (n, x)) fresh <*> number r

type Parser = StateT String []

satisfy :: (Char -> Bool) -> Parser Char
satisfy p = do
  c : rest <- get
  guard (p c)
  put rest
  return c

attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  print (runState (number (Node (Node Leaf 'a' Leaf) 'b' (Node Leaf 'c' Leaf))) 0)
  print (execState (forM_ [1 .. 100] (\n -> when (even n) (modify (+ n)))) 0, evalState (gets length) "abc")
  print (runState (withState (+ 1) get) 1, runState (mapState (\(x, s) -> (s, x)) (return 1)) 2)
  print (runStateT (some (satisfy isDigit) <|> return "none") "12a")
  runStateT (replicateM_ 2 (fresh >>= lift . print) >> liftIO (putStrLn "done")) 5 >>= print
  print (Strict.runState (replicateM 3 fresh) 0, Plain.runState (Plain.modify (* 2) >> Plain.gets show) 4)
  print (take 3 (evalState (mapM (const fresh) [1 ..]) 0), take 3 (evalState (mfix (\xs -> gets (: xs))) 1))
  attempt (evalState (error "lazy" >> return 1) ())
  attempt (Strict.evalState (error "strict" >> return 1) ())
  attempt (Strict.evalState (modify (error "lazy") >> return 1) ())
  attempt (Strict.evalState (modify' (error "modify'") >> return 1) ())
  print (evalState (evalStateT (do { n <- get; lift (put (show n)); lift get }) 7) "")
