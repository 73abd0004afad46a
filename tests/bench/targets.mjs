// What ./run bench holds each figure against. Each is a size, or a ratio to something measured in the same run.
import { FIRST_LOAD_KB, PLAIN_PAGE_KB } from "../support/sizes.mjs";

const atMost = (target) => ({ target, atMost: true });
const atLeast = (target) => ({ target, atMost: false });

export const TARGETS = {
  first_answer_vs_ready: atMost(0.2),
  ready_vs_transfer: atMost(1.3),
  first_load_gzip_kb: atMost(FIRST_LOAD_KB),
  plain_page_gzip_kb: atMost(PLAIN_PAGE_KB),
  frame_vs_bare_imgui: atMost(2),
  map_frame_vs_bare_imgui: atMost(3),
  kiosk_tap_vs_bare_imgui: atMost(2),
  heap_peak_mb: atMost(32),
  eval_vs_json_rules_engine: atLeast(100),
  explain_vs_publicodes: atLeast(100),
  replay_vs_papaparse: atMost(3),
  replay_tenfold_time: atMost(12),
  replay_tenfold_memory: atMost(12),
  compare_vs_loading: atMost(2),
  nation_site_mb: atMost(1000),
  nation_site_vs_quarter: atMost(5), // linear is 4, quadratic 16
};
