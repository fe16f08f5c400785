data Rose a = Rose a [Rose a] deriving Show

size (Rose _ cs) = 1 + sum (map size cs)

height (Rose _ []) = 1
height (Rose _ cs) = 1 + maximum (map height cs)

paths :: Rose a -> [[a]]
paths (Rose x []) = [[x]]
paths (Rose x cs) = map (x:) (concatMap paths cs)

draw :: Rose String -> [String]
draw (Rose s cs) = s : concatMap (map ("|  " ++) . draw) cs

mapRose f (Rose x cs) = Rose (f x) [mapRose f c | c <- cs]

animals = Rose "animal"
  [ Rose "bird" [ Rose "owl" [], Rose "wren" [] ]
  , Rose "fish" []
  , Rose "mammal"
      [ Rose "cat" [ Rose "lynx" [] ]
      ]
  ]

main = do
  print (size animals, height animals)
  print (paths animals)
  putStrLn (unlines (draw animals))
  print (mapRose length animals)
