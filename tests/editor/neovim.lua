-- Drives the server from Neovim's own client, and prints what a user would see.
local function say(label, text) io.stdout:write(label, ': ', text, '\n') end
local function wait_until(condition) assert(vim.wait(60000, condition, 10), 'timed out') end
local function go_to(pattern) assert(vim.fn.search(pattern, 'cw') > 0, pattern) end
local function has(pattern) return vim.fn.search(pattern, 'nw') > 0 end

local function ask(method)
  local _, reply = next(vim.lsp.buf_request_sync(0, method, vim.lsp.util.make_position_params(), 60000))
  return reply.result
end

local function colour_at(pattern)
  go_to(pattern)
  return vim.fn.synIDattr(vim.fn.synID(vim.fn.line('.'), vim.fn.col('.'), 1), 'name')
end

say('colours', table.concat({colour_at('class'), colour_at('Int'), colour_at('c \\*)')}, ' '))

wait_until(function() return #vim.diagnostic.get(0) > 0 end)
say('error', vim.diagnostic.get(0)[1].message)
go_to('cuont')
vim.ui.select = function(actions, _, choose) choose(actions[1]) end
vim.lsp.buf.code_action()
wait_until(function() return #vim.diagnostic.get(0) == 0 end)

go_to('+1')
say('hover', ask('textDocument/hover').contents.value)

go_to('length')
local labels = vim.tbl_map(function(item) return item.label end, ask('textDocument/completion'))
say('completion', table.concat(labels, ' '))

go_to('f()}')
vim.lsp.buf.rename('next')
wait_until(function() return has('next()}') end)

vim.lsp.buf.formatting_sync(nil, 60000)
vim.cmd('wq')
