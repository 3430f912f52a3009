/** The API's replies, as far as the pages read them. api/v1/openapi.json has them in full. */

/** @typedef {string | null | undefined} Optional */

/**
 * @typedef {object} Site
 * @property {Optional} record_link
 * @property {string[]} locales
 *
 * @typedef {{ records: number, titles: number }} Status
 * @typedef {{ start: number, end: number }} Highlight
 * @typedef {{ title: string, language: Optional }} Suggestion
 * @typedef {{ count: number, work: string }} Editions
 * @typedef {{ rel: string, id: string, title: Optional }} Link
 */

/**
 * @typedef {object} Hit
 * @property {string} id
 * @property {string} type
 * @property {string} title
 * @property {string} filing
 * @property {Optional} language
 * @property {string[]} creators
 * @property {Optional} date
 * @property {Optional} edition
 * @property {Optional} publisher
 * @property {string[]} formats
 * @property {Editions} [editions]
 * @property {string[]} languages
 * @property {SeriesEntry[]} series
 * @property {Link | null} [part_of]
 * @property {MatchedTitle | null} [matched]
 * @property {string[] | null} [explanation]
 *
 * @typedef {object} MatchedTitle
 * @property {string} text
 * @property {Optional} language
 * @property {string} kind
 * @property {Optional} status
 * @property {Highlight[]} highlights
 *
 * @typedef {object} SearchResult
 * @property {number} total
 * @property {boolean} total_exact
 * @property {"all" | "corrected" | "partial" | "none"} match
 * @property {Optional} corrected
 * @property {string[]} set_aside
 * @property {Hit[]} hits
 * @property {Record<string, FacetValue[]>} facets
 * @property {Optional} next
 *
 * @typedef {{ value: string, count: number }} FacetValue
 */

/**
 * @typedef {{ entries: Heading[], previous: Optional, next: Optional }} BrowsePage
 *
 * @typedef {object} Heading
 * @property {string} title
 * @property {string} filing
 * @property {Optional} language
 * @property {number} count
 * @property {FiledRecord[]} records
 * @property {string} heading
 *
 * @typedef {object} FiledRecord
 * @property {string} id
 * @property {string} title
 * @property {Optional} language
 * @property {boolean} preferred
 * @property {string[]} creators
 * @property {Optional} date
 * @property {Editions} [editions]
 *
 * @typedef {{ locale: string, letters: Letter[] }} Alphabet
 * @typedef {{ label: string, from: string, script: string, filled: boolean }} Letter
 */

/**
 * @typedef {object} Series
 * @property {string} id
 * @property {string} name
 * @property {Optional} issn
 * @property {number} count
 * @property {string[]} other_names
 *
 * @typedef {object} SeriesEntry
 * @property {string} name
 * @property {Optional} number
 * @property {Optional} issn
 * @property {Optional} authorized_name
 * @property {string[]} other_names
 * @property {Optional} responsibility
 * @property {Optional} note
 * @property {boolean} uncertain
 *
 * @typedef {{ series: Series[], next: Optional }} SeriesPage
 * @typedef {Hit & { number: Optional, uncertain: boolean, gap_before: Optional }} Volume
 * @typedef {{ total: number, series: Series[], hits: Volume[], next: Optional, runs: NumberRun[] }} VolumePage
 * @typedef {{ run: number, first: number, last: number, missing: number }} NumberRun
 */

/**
 * @typedef {Hit & RecordDetails} CatalogRecord
 *
 * @typedef {object} RecordDetails
 * @property {string} model
 * @property {Title[]} titles
 * @property {string[]} places
 * @property {{ type: Optional, value: string, provider: Optional, source: Optional }[]} identifiers
 * @property {Description[]} descriptions
 * @property {Showing[]} exhibitions
 * @property {Link[]} links
 *
 * @typedef {object} Title
 * @property {string} text
 * @property {string} filing
 * @property {Optional} language
 * @property {boolean} preferred
 * @property {string} kind
 * @property {Optional} label
 * @property {Optional} paired_with
 * @property {Optional} status
 * @property {string[]} origins
 * @property {string[]} sources
 * @property {string[]} notes
 * @property {Optional} from
 * @property {Optional} until
 *
 * @typedef {object} Description
 * @property {string} text
 * @property {Optional} type
 * @property {Optional} author
 * @property {Optional} from
 * @property {Optional} until
 *
 * @typedef {object} Showing
 * @property {string} id
 * @property {Optional} title
 * @property {Optional} number
 * @property {Optional} start
 * @property {Optional} end
 * @property {Optional} arrangement
 * @property {string[]} places
 * @property {string[]} activities
 */

/**
 * What each route answers with.
 *
 * @typedef {object} Replies
 * @property {Site} site
 * @property {Status} status
 * @property {SearchResult} search
 * @property {{ suggestions: Suggestion[] }} suggest
 * @property {BrowsePage} browse
 * @property {Alphabet} alphabet
 * @property {SeriesPage} series
 * @property {VolumePage} volumes
 * @property {CatalogRecord} records
 */

export {};
