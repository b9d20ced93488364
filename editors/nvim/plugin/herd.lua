-- herd's review notes, from Neovim 0.7 on. It binds no keys.
if vim.g.loaded_herd then
  return
end
vim.g.loaded_herd = true

local NOTES = "/%.agents/plans/review%-notes%.md$"
local this_file = vim.fn.resolve(vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p"))

-- The herd that this file came with, so that it needs no place on the PATH.
local function program()
  local own = vim.fn.fnamemodify(this_file, ":h:h:h:h") .. "/scripts/herd"
  return vim.g.herd_command or (vim.fn.executable(own) == 1 and own or "herd")
end

-- The current file says which workspace is meant, wherever Neovim was started.
local function folder()
  local own = vim.fn.expand("%:p:h")
  return vim.bo.buftype == "" and vim.fn.isdirectory(own) == 1 and own or vim.fn.getcwd()
end

local function notes_buffers()
  return vim.tbl_filter(function(buffer)
    return vim.api.nvim_buf_is_loaded(buffer) and vim.api.nvim_buf_get_name(buffer):match(NOTES)
  end, vim.api.nvim_list_bufs())
end

local function save_notes()
  for _, buffer in ipairs(notes_buffers()) do
    vim.api.nvim_buf_call(buffer, function()
      vim.cmd("silent update")
    end)
  end
end

local function reload_notes()
  for _, buffer in ipairs(notes_buffers()) do
    vim.api.nvim_buf_call(buffer, function()
      vim.cmd("silent edit!")
    end)
  end
end

-- Runs `herd review …`, shows what it says, and gives its output if it worked.
local function review(args, cwd)
  local printed = { stdout = "", stderr = "" }
  local function keep(_, lines, stream)
    printed[stream] = vim.trim(table.concat(lines, "\n"))
  end
  save_notes()
  local started, job = pcall(vim.fn.jobstart, vim.list_extend({ program(), "review" }, args), {
    cwd = cwd or folder(),
    stdin = "null",
    stdout_buffered = true,
    stderr_buffered = true,
    on_stdout = keep,
    on_stderr = keep,
  })
  if not started or job <= 0 then
    vim.notify(program() .. " cannot be run. Set vim.g.herd_command to herd's path.", vim.log.levels.ERROR)
    return nil
  end
  local worked = vim.fn.jobwait({ job })[1] == 0
  reload_notes()
  if printed.stderr ~= "" then
    vim.notify(printed.stderr, worked and vim.log.levels.INFO or vim.log.levels.WARN)
  end
  return worked and printed.stdout or nil
end

local function add(command)
  local file, cwd = vim.fn.expand("%:p"), folder()
  if file == "" or vim.bo.buftype ~= "" then
    return vim.notify("herd: a note needs a file, and this buffer has none.", vim.log.levels.WARN)
  end
  local quote = table.concat(vim.api.nvim_buf_get_lines(0, command.line1 - 1, command.line2, false), "\n")
  local function note(text)
    if text and vim.trim(text) ~= "" then
      if not review({ "add", "--quote", quote, "--", file .. ":" .. command.line1, text }, cwd) then
        vim.fn.setreg('"', text)
        vim.notify("herd: the note was not added. Its text is in the unnamed register.", vim.log.levels.WARN)
      end
    end
  end
  if command.args ~= "" then
    note(command.args)
  else
    vim.ui.input({ prompt = "Note: " }, note)
  end
end

local function view()
  local path = review({ "path" })
  if path then
    vim.cmd("split " .. vim.fn.fnameescape(path))
    -- A swap file beside the notes would show in git status.
    vim.bo.swapfile = false
  end
end

local define = vim.api.nvim_create_user_command
define("HerdReviewAdd", add, { nargs = "*", range = true, desc = "Note something about these lines" })
define("HerdReviewView", view, { desc = "Open the review notes" })
define("HerdReviewDispatch", function()
  review({ "dispatch" })
end, { desc = "Mail the review notes to the agent" })
define("HerdReviewClear", function()
  review({ "clear" })
end, { desc = "Discard the review notes" })
