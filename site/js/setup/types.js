// The JSON that web/setup/*.cpp answers with.

/**
 * @typedef {{ value: string, label: string }} Choice
 *
 * @typedef {object} Problem
 * @property {string} kind
 * @property {boolean} grave it needs a person's attention
 * @property {string} text
 * @property {string} product the code of the row, where it is about no cell
 * @property {number} line of the source, or 0
 * @property {number} [fault] set if the importer found it, and it can be dismissed
 *
 * @typedef {object} Cell
 * @property {number} index -1 for one that is being added
 * @property {number} overlay -1 for the table's own
 * @property {string} label
 * @property {string} tier
 * @property {string[]} products
 * @property {string[]} regions none: all
 * @property {string} zone
 * @property {string} element
 * @property {string} wording
 * @property {string} basis
 * @property {string[]} parts the wording; if there are three, the middle one was not understood
 * @property {{ text: string, regions: string[] }[]} readings
 * @property {Problem[]} problems
 *
 * @typedef {object} Draft
 * @property {string} name
 * @property {string} subject the same for each edition of a table, and different for every draft
 * @property {string} code
 * @property {string} file
 * @property {string} pdf
 * @property {number} page
 * @property {string} edition
 * @property {string} editionText
 * @property {string} office
 * @property {string} forecastArea
 * @property {boolean} regional
 * @property {boolean} fictional
 * @property {Cell[]} cells
 * @property {Problem[]} problems those that are about no cell
 * @property {{ name: string, areas: string }[]} regions
 * @property {{ name: string, sea: boolean }[]} zones
 * @property {string[]} footnotes
 * @property {{ since: string, reason: string, scaled: string[], percent: number }[]} overlays
 * @property {{ compared: boolean, older: boolean, list: Change[] }} changes
 *
 * @typedef {{ subject: string, regions: string[], before: string[], after: string[] }} Change
 *
 * @typedef {object} Settings settings.json
 * @property {number} format
 * @property {string[]} languages
 * @property {number} idle_seconds
 * @property {string} [home]
 * @property {string} [public_address]
 * @property {string} [review_by]
 * @property {string} [notice]
 * @property {Record<string, { hazard_map?: string, contact?: string }>} [towns]
 * @property {Record<string, string>} [closing] by language, and "address"
 *
 * @typedef {object} AnnexRow a file, or one town's typed heights
 * @property {string} row
 * @property {string} name
 * @property {string} file
 * @property {string} typedFor that town's code, or empty
 * @property {number} towns
 * @property {number} count
 * @property {string} edition
 *
 * @typedef {object} Overview
 * @property {{ name: string, subject: string, fictional: boolean, grave: number, edition: string, pdf: string }[]} drafts
 * @property {Choice[]} builtIn
 * @property {Choice[]} towns those of the drafts first
 * @property {(Choice & { annexed: boolean })[]} products
 * @property {AnnexRow[]} annexes
 * @property {Question[]} questions
 * @property {boolean} hasCoasts
 * @property {Settings} settings
 *
 * @typedef {{ name: string, heights: string[] }} Coast
 * @typedef {{ annexes: { name: string, loaded: boolean }[], coasts: Coast[], edition: string }} Town
 *
 * @typedef {object} Outcome of loading a file, or one table in it
 * @property {"done" | "error" | "kept" | "missing" | "question"} kind "kept": it was set aside
 * @property {string} text
 * @property {string} [table] the subject of its table
 *
 * @typedef {object} Question something that was read, and waits for an answer
 * @property {string} text which also identifies it
 * @property {string} file
 * @property {string} pdf
 * @property {boolean} work it is about a correction or provisional criteria that a revised table has not kept
 * @property {string} [town] set if it asks for this town's code
 * @property {string} [freeCode] a code for a fictional town
 *
 * @typedef {() => Outcome[] | Promise<Outcome[]>} Reader hands something to the core
 */

export {};
