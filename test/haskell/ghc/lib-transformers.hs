{-# LANGUAGE FlexibleContexts, GeneralizedNewtypeDeriving #-}
import Control.Applicative
import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.Reader
import Control.Monad.State
import Control.Monad.Trans.Except (catchE, except, throwE)
import Control.Monad.Trans.Maybe
import Control.Monad.Writer
import qualified Control.Monad.Writer.Strict as Strict

data Expr = Number Int | Name String | Divide Expr Expr | Let String Expr Expr | Try Expr Expr

eval :: (MonadReader [(String, Int)] m, MonadError String m, MonadState Int m, MonadWriter [String] m) => Expr -> m Int
eval e = modify (+ 1) >> case e of
  Number n -> return n
  Name x -> tell [x] >> asks (lookup x) >>= maybe (throwError ("unbound " ++ x)) return
  Divide a b -> do
    x <- eval a
    y <- eval b
    when (y == 0) (throwError "zero")
    return (x `div` y)
  Let x a b -> eval a >>= \n -> local ((x, n) :) (censor (map ('_' :)) (eval b))
  Try a b -> eval a `catchError` \message -> listen (eval b) >>= \(n, names) -> tell [message, show names] >> return n

newtype App a = App (ReaderT Int (StateT String IO) a)
  deriving (Functor, Applicative, Monad, MonadReader Int, MonadState String, MonadIO)

runApp :: App a -> IO (a, String)
runApp (App m) = runStateT (runReaderT m 3) ""

countUp :: Int -> Writer [Int] ()
countUp n = tell [n] >> countUp (n + 1)

main :: IO ()
main = do
  forM_ [Let "x" (Number 2) (Try (Divide (Name "x") (Number 0)) (Name "x")), Divide (Number 1) (Name "y")] $ \e -> do
    print (runIdentity (runStateT (runWriterT (runExceptT (runReaderT (eval e) []))) 0))
    print (runExcept (Strict.runWriterT (runReaderT (runStateT (eval e) 0) [])))
    print (runReader (runWriterT (runStateT (runExceptT (runMaybeT (eval e))) 0)) [])
  runApp (do { n <- ask; put (replicate n 'a'); liftIO (print n); local (+ 1) ask }) >>= print
  print (take 3 (execWriter (countUp 0)), runWriter (mapM_ (tell . Sum) [1 .. 10]), writer (1, "a") :: Writer String Int)
  print (runWriter (listens length (tell "ab")), runWriter (pass (tell "ab" >> return (1, reverse))))
  print (runReader (withReader length (reader (+ 1))) "abc", (ask >>= \n -> local (* 2) (asks (+ n))) 5)
  print (runExcept (throwE "a" <|> throwE "b" :: Except String ()), runExcept (withExcept length (except (Left "abc") >> return ())))
  print (runExcept (throwE 1 `catchE` (return . (+ 1))) :: Either () Int, liftEither (Right 1) :: Either () Int)
  runMaybeT (lift (putStrLn "first") >> mzero >> lift (putStrLn "never")) >>= print
  runMaybeT (do { Just x <- return Nothing; return x } <|> return 2) >>= print
  (throwError (userError "oops") `catchError` print) >> runIdentityT (lift (print (Identity 1)))
