-- Computations that can stop with an error.
module Control.Monad.Trans.Except where

{-# LACKS liftCallCC liftListen liftPass #-}

import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus (..))
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype ExceptT e m a = ExceptT (m (Either e a))

type Except e = ExceptT e Identity

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT m) = m

runExcept :: Except e a -> Either e a
runExcept (ExceptT m) = runIdentity m

except :: Monad m => Either e a -> ExceptT e m a
except outcome = ExceptT (return outcome)

mapExcept :: (Either e a -> Either d b) -> Except e a -> Except d b
mapExcept f m = mapExceptT (fmap f) m

mapExceptT :: (m (Either e a) -> n (Either d b)) -> ExceptT e m a -> ExceptT d n b
mapExceptT f (ExceptT m) = ExceptT (f m)

withExcept :: (e -> d) -> Except e a -> Except d a
withExcept = withExceptT

withExceptT :: Functor m => (e -> d) -> ExceptT e m a -> ExceptT d m a
withExceptT f (ExceptT m) = ExceptT (fmap (either (Left . f) Right) m)

throwE :: Monad m => e -> ExceptT e m a
throwE e = ExceptT (return (Left e))

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT d m a) -> ExceptT d m a
catchE (ExceptT m) handler = ExceptT $ m >>= \case
  Left e -> runExceptT (handler e)
  Right x -> return (Right x)

instance Eq (m (Either e a)) => Eq (ExceptT e m a) where
  ExceptT m == ExceptT other = m == other

instance Show (m (Either e a)) => Show (ExceptT e m a) where
  showsPrec d (ExceptT m) = showParen (d > 10) (showString "ExceptT " . showsPrec 11 m)

instance Functor m => Functor (ExceptT e m) where
  fmap f (ExceptT m) = ExceptT (fmap (fmap f) m)

instance Monad m => Applicative (ExceptT e m) where
  pure x = ExceptT (return (Right x))
  mf <*> mx = mf >>= \f -> mx >>= \x -> pure (f x)
  m *> next = m >>= \_ -> next

instance Monad m => Monad (ExceptT e m) where
  ExceptT m >>= k = ExceptT $ m >>= \case
    Left e -> return (Left e)
    Right x -> runExceptT (k x)

instance MonadFail m => MonadFail (ExceptT e m) where
  fail message = ExceptT (fail message)

instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  m <|> other = m `catchE` \e -> withExceptT (e <>) other

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadFix m => MonadFix (ExceptT e m) where
  mfix f = ExceptT (mfix (runExceptT . f . either (\_ -> error "mfix (ExceptT): inner computation returned Left value") id))

instance MonadTrans (ExceptT e) where
  lift m = ExceptT (fmap Right m)

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO action = lift (liftIO action)
