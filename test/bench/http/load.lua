-- Sends the targets in turn. Arguments: the method, a JSON body or nothing, and the targets.
local requests = {}
local sent = 0

function init(args)
  local headers = { ["Accept"] = "application/json", ["User-Agent"] = "wrk" }
  local body = nil
  if args[2] ~= "" then
    body = args[2]
    headers["Content-Type"] = "application/json"
  end
  for at = 3, #args do
    requests[at - 2] = wrk.format(args[1], args[at], headers, body)
  end
end

function request()
  sent = sent + 1
  return requests[sent % #requests + 1]
end

function done(summary, latency)
  local errors = summary.errors
  io.write(string.format(
    '{"requests":%d,"microseconds":%d,"p99":%d,"errors":%d}\n',
    summary.requests, summary.duration, latency:percentile(99),
    errors.connect + errors.read + errors.write + errors.status + errors.timeout))
end
