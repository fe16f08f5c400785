module Control.Monad.Trans.Writer (module Control.Monad.Trans.Writer.Lazy) where

{-# LACKS liftCallCC liftCatch #-}

import Control.Monad.Trans.Writer.Lazy
