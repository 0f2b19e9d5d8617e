-- Uses the sample in edited/ with the keys that a person would press. An error leaves Neovim with status 1.
vim.cmd('cd edited')
vim.o.completeopt = 'menuone'

local function eventually(what, holds)
  assert(vim.wait(60000, holds, 20), what .. '. Diagnostics: ' .. vim.inspect(vim.diagnostic.get()))
end

local function reports(buffer, codes)
  eventually('Expected the codes "' .. codes .. '"', function()
    return table.concat(vim.tbl_map(function(each) return each.code end, vim.diagnostic.get(buffer)), ' ') == codes
  end)
end

local function press(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), 'tx', false)
end

local function append(line)
  vim.api.nvim_buf_set_lines(0, -1, -1, false, { line })
end

--- Types a last line, takes the first completion, and returns the line.
local function completed(typed)
  local timer, tries = vim.loop.new_timer(), 0
  timer:start(20, 20, vim.schedule_wrap(function()
    tries = tries + 1
    if timer:is_active() and (vim.fn.pumvisible() == 1 or tries > 3000) then
      timer:stop()
      vim.api.nvim_input('<C-y><Esc>')
    end
  end))
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes('Go' .. typed .. '<C-x><C-o>', true, false, true), 'tx!', false)
  local line = vim.api.nvim_get_current_line()
  press('dd')
  return line
end

local function hover_shows(pattern, text)
  assert(vim.fn.search(pattern, 'w') > 0)
  press('K')
  eventually('Expected a hover with ' .. text, function()
    local window = vim.api.nvim_list_wins()[2]
    if not window then return false end
    local shown = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false), '\n')
    vim.api.nvim_win_close(window, true)
    return assert(shown:find(text, 1, true), shown)
  end)
end

local function definition_is_in(pattern, name)
  assert(vim.fn.search(pattern, 'w') > 0)
  press('gd')
  eventually('Expected to be in ' .. name, function() return vim.fn.expand('%:t') == name end)
end

vim.cmd('edit rerank.config')
local config = vim.api.nvim_get_current_buf()
append('trainAmount=lots')
reports(config, 'bad-value')
press('Gdd')
reports(config, '')
local line = completed('trainAm')
assert(line == 'trainAmount=', line)
hover_shows('^minfreq', 'minfreq')

-- Neovim watches no files for the server.
assert(os.rename('id/dictionary.tsv', 'id/moved.tsv'))
reports(config, 'missing-path')
assert(os.rename('id/moved.tsv', 'id/dictionary.tsv'))
reports(config, '')

definition_is_in('=\\zsexperiment', 'experiment.infact')
local spec = vim.api.nvim_get_current_buf()
append('import "parts/more.infact";')
reports(spec, 'missing-import')
vim.fn.mkdir('parts')
vim.fn.writefile({ 'rate = 0.5;' }, 'parts/more.infact')
reports(spec, '')
local both_unused = 'unused-variable unused-variable'
append('own = StemLength(power(rate));')
append('other = Shape();')
reports(spec, 'unknown-type')
vim.fn.mkdir('types/own', 'p')
local shape = { '/** @factory Feature */', 'export class Shape { score() { return 1; } }' }
vim.fn.writefile(shape, 'types/own/shape.factory.ts')
reports(spec, both_unused)
vim.fn.writefile({ 'rate = "half";' }, 'parts/more.infact')
reports(spec, 'wrong-type')
vim.fn.writefile({ 'rate = 0.5;' }, 'parts/more.infact')
reports(spec, both_unused)

-- A folder that is replaced is still watched.
vim.fn.delete('types', 'rf')
vim.fn.mkdir('types/own', 'p')
reports(spec, 'unknown-type')
vim.fn.writefile(shape, 'types/own/shape.factory.ts')
reports(spec, both_unused)

line = completed('model = Boosted')
assert(line == 'model = BoostedTrees()', line)
hover_shows('own = \\zsStemLength', 'stem and the candidate')
definition_is_in('own = \\zsStemLength', 'stem-length.factory.ts')
assert(vim.api.nvim_get_current_line():find('class StemLength'))

assert(#vim.lsp.get_active_clients() == 1, 'One server serves the project.')
io.stdout:write('done\n')
vim.cmd('qall!')
