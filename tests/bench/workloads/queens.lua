local Queen = {}
Queen.__index = Queen
function Queen:attacks(c, distance)
  local column = self.column
  if c == column or c == column - distance or c == column + distance then return true end
  return self.above and self.above:attacks(c, distance + 1)
end
local n = io.read("*n")
local function ways(last, row)
  if row == n then return 1 end
  local count = 0
  for c = 0, n - 1 do
    if not (last and last:attacks(c, 1)) then
      count = count + ways(setmetatable({ column = c, above = last }, Queen), row + 1)
    end
  end
  return count
end
print(ways(false, 0))
