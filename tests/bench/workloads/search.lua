local Node = {}
Node.__index = Node
local function new(key) return setmetatable({ key = key, left = false, right = false }, Node) end
function Node:insert(k)
  if k < self.key then
    if self.left then self.left:insert(k) else self.left = new(k) end
  elseif self.key < k then
    if self.right then self.right:insert(k) else self.right = new(k) end
  end
end
function Node:has(k)
  if k < self.key then return self.left and self.left:has(k) end
  if self.key < k then return self.right and self.right:has(k) end
  return true
end
local seed, root, found = 1, new(32768), 0
local function draw()
  seed = (seed * 75 + 74) % 65537
  return seed
end
for _ = 1, 20000 do root:insert(draw()) end
for _ = 1, io.read("*n") do
  if root:has(draw()) then found = found + 1 end
end
print(found)
