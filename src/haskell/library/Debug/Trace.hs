-- Writing to standard error from code that is otherwise pure.
module Debug.Trace (trace, traceShow, traceId, traceShowId, traceM, traceShowM, traceIO, traceStack) where

import Base (traceText, wholeString)

{-# LACKS putTraceMsg traceEvent traceEventIO traceMarker traceMarkerIO #-}

trace :: String -> a -> a
trace message result = traceText (wholeString (message ++ "\n")) `seq` result

traceShow :: Show a => a -> b -> b
traceShow x result = trace (show x) result

traceId :: String -> String
traceId message = trace message message

traceShowId :: Show a => a -> a
traceShowId x = trace (show x) x

traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM x = traceM (show x)

traceIO :: String -> IO ()
traceIO message = return message >>= traceM

traceStack :: String -> a -> a
traceStack = trace
