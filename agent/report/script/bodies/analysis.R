# This file is UTF-8, and so are its names and its output.
for (locale in c("C.UTF-8", "en_US.UTF-8")) {
  if (!l10n_info()[["UTF-8"]]) suppressWarnings(Sys.setlocale("LC_CTYPE", locale))
}

OUTCOMES <- NULL # Unless the settings list several.

# <settings> confsel writes the study's own in place of these.
# </settings>

MOST_CODES <- 10 # A column of whole numbers with no more values than this is judged a category.
MOST_LEVELS <- 100 # A category's further levels are pooled,
FEWEST <- 5 # and so are levels with fewer people. No exposure group may be smaller.
ALIASED <- 1e-4 # A term is aliased if earlier terms leave less of its variance unexplained.
ROUNDS <- 5 # Of chained equations, for each imputation.
PERIODS <- 10 # Of follow-up, for a hazard ratio. The censoring weights change at each.

# What a category and a number hold for someone to whom they do not apply. Neither is missing.
NO_LEVEL <- "(does not apply)"
NO_NUMBER <- -Inf
NUMBER <- "^[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]+)?$"
DATE <- "^([0-9]{1,4}[-/.]([0-9]{1,2}|[A-Za-z]{3})[-/.][0-9]{2,4}|[0-9]{2}[A-Za-z]{3}[0-9]{4})"
NO <- "0|n|no|not|non|none|never|false|control|placebo|unexposed|untreated|alive|survived|censored"
COMPARISONS <- list("<" = `<`, "<=" = `<=`, ">" = `>`, ">=" = `>=`)
RATIOS <- c("risk ratio", "odds ratio", "hazard ratio")
MEASURES <- c("difference", "mean difference", "risk difference", RATIOS)
OUTPUTS <- c(
  "notes.txt", "flow.csv", "columns.csv", "baseline.csv", "terms.csv", "weights.csv",
  "balance.csv", "overlap.png", "balance.png", "results.csv", "e_values.csv"
)
FOLDER <- "^outcome-[0-9]+(-[a-z0-9]+)*$" # Of one outcome among several.
SETTINGS <- c(
  "RENAMED", "EXPOSURE", "EXPOSED", "COMPARATOR", "OUTCOME", "EVENT", "MEASURE",
  "CASE_CONTROL", "FOLLOW_UP", "RESTRICTIONS", "COVARIATES", "STRATIFY", "MATCH",
  "LOSS_COVARIATES", "LOSS_COLUMN", "STAYED", "SUBGROUPS", "OTHER_SETS", "NEGATIVE_CONTROLS",
  "PRESPECIFIED", "COLUMNS", "BLANKS", "DATE_FORMAT", "IMPUTATIONS", "CURVES", "LARGEST_WEIGHT",
  "SEED", "ABOUT"
)
UNLIKE <- "Some of the lost had under a 1% chance of staying: hardly anyone like them stayed."
BLUE <- "#0072B2"
ORANGE <- "#D55E00"

# Saying and writing -------------------------------------------------------------------------------

notes <- character()

printable <- function(text) gsub("[[:cntrl:]]", " ", text)

say <- function(...) {
  notes <<- c(notes, printable(paste0(...)))
  writeLines(notes[length(notes)])
}

# Why an analysis cannot go on, in words for whoever runs it.
fail <- function(...) stop(errorCondition(paste0(...), class = "analysis_error"))

caution <- function(study, ...) study$cautions <- c(study$cautions, paste0(...))

listing <- function(names, most = Inf) {
  paste0(paste0('"', head(names, most), '"', collapse = ", "), if (length(names) > most) " and more")
}

bind_rows <- function(tables) do.call(rbind, unname(tables))

bind_columns <- function(blocks, n) do.call(cbind, c(list(matrix(0, n, 0)), unname(blocks)))

# An apostrophe goes before any text that a spreadsheet would take for a formula.
write_table <- function(table, out, name) {
  inert <- function(text) sub("^(\\s*[-=+@\uff1d\uff0b\uff0d\uff20])", "'\\1", printable(text))
  table[] <- lapply(table, function(cells) {
    if (is.character(cells)) inert(cells) else if (is.double(cells)) signif(cells, 6) else cells
  })
  write.csv(table, file.path(out, name), row.names = FALSE, na = "", fileEncoding = "UTF-8")
}

# Step 1. Read the data, and check the columns -----------------------------------------------------

is_given <- function(setting) length(setting) == 1 && nzchar(setting)

check_settings <- function(design_only) {
  if (is.null(COVARIATES)) {
    fail("The review has no adjustment set. Finish it, or fill in COVARIATES.")
  }
  if (!is_given(EXPOSURE)) fail("Fill in EXPOSURE, at the top of this script, with its column.")
  if (CASE_CONTROL && (MEASURE != "odds ratio" || !is.null(LOSS_COVARIATES))) {
    fail('With CASE_CONTROL, MEASURE is "odds ratio" and LOSS_COVARIATES NULL.')
  }
  if (design_only) return()
  if (!is_given(OUTCOME)) fail("Fill in OUTCOME, at the top of this script, with its column.")
  if (!MEASURE %in% MEASURES) fail("MEASURE must be one of ", listing(MEASURES), ".")
  if (MEASURE == "hazard ratio" && !length(FOLLOW_UP) %in% 1:2) {
    fail(
      "A hazard ratio needs each person's follow-up time. Fill in FOLLOW_UP, at the top of ",
      "this script, with its column, or with the columns of its start and end dates."
    )
  }
}

read_text <- function(path) {
  bytes <- readBin(path, "raw", file.size(path))
  if (identical(bytes[1:3], as.raw(c(0xef, 0xbb, 0xbf)))) bytes <- bytes[-(1:3)]
  text <- rawToChar(bytes[bytes != 0])
  if (validUTF8(text)) return(iconv(text, "UTF-8", "UTF-8"))
  say("The file is not UTF-8, so it is read as Windows-1252.")
  iconv(text, "CP1252", "UTF-8", sub = "?")
}

# Every cell as text, under the review's names for the columns.
read_data <- function(path) {
  text <- read_text(path)
  heading <- strsplit(sub("[\r\n].*", "", gsub('"[^"]*"', "", substr(text, 1, 1e5))), "")[[1]]
  separators <- c(",", ";", "\t")
  separator <- separators[which.max(table(factor(heading, separators)))]
  refuse <- function(...) {
    fail(path, " must be a CSV file: a heading, then rows of the same length.")
  }
  # From a stray quotation mark, scan() would run on into the next rows without a word.
  quoted <- sprintf('(?<![^%1$s\r\n])"(?:[^"]++|"")*+"(?![^%1$s\r\n])', separator)
  if (grepl('"', gsub(quoted, "", text, perl = TRUE, useBytes = TRUE), useBytes = TRUE)) {
    fail(path, " has a quotation mark in a cell that is not itself quoted. Save it as CSV again.")
  }
  cells <- function(...) {
    scan(text = text, sep = separator, quote = '"', na.strings = character(), quiet = TRUE, ...)
  }
  names <- cells(what = "", nlines = 1)
  columns <- tryCatch(cells(what = as.list(names), multi.line = FALSE), condition = refuse)
  if (length(columns[[1]]) < 2) refuse()
  data <- setNames(lapply(columns, `[`, -1), names)
  if (separator != ",") {
    data <- lapply(data, function(texts) sub("^\\s*([-+]?[0-9]+),([0-9]+)\\s*$", "\\1.\\2", texts))
  }
  check_columns(data, unlist(RENAMED))
  data[names(RENAMED)] <- data[unlist(RENAMED)]
  data
}

nearest <- function(name, data) {
  others <- names(data)
  others[which.min(adist(tolower(name), tolower(others)) / (nchar(name) + nchar(others)))]
}

check_columns <- function(data, names) {
  absent <- setdiff(names, names(data))
  for (name in absent) {
    say('The data has no column "', name, '". The nearest is "', nearest(name, data), '".')
  }
  if (length(absent)) {
    fail(
      "Give the data's name for each in RENAMED, at the top of this script, as in ",
      "RENAMED <- list(", deparse(absent[1]), " = ", deparse(nearest(absent[1], data)), ")"
    )
  }
  twice <- intersect(names, names(data)[duplicated(names(data))])
  if (length(twice)) fail("The data has more than one column called ", listing(twice), ".")
}

about <- function(name, key, default = NULL) {
  if (is.null(COLUMNS[[name]][[key]])) default else COLUMNS[[name]][[key]]
}

distinct <- function(...) as.character(unique(unlist(list(...), use.names = FALSE)))

baseline_columns <- function() {
  added <- lapply(OTHER_SETS, `[[`, "add")
  restricted <- lapply(RESTRICTIONS, `[[`, "column")
  with_rules(distinct(COVARIATES, STRATIFY, MATCH, added, SUBGROUPS, restricted))
}

# And the columns that say to whom these apply.
with_rules <- function(names) {
  found <- distinct(names, lapply(names, function(name) about(name, "only_where")$column))
  if (all(found %in% names)) found else with_rules(found)
}

# Step 2. Code each column, and mark what does not apply -------------------------------------------

# So that the code 1 is the same as 1.0.
tidy <- function(texts) sub("^(-?[0-9]+)[.]0*$", "\\1", trimws(texts))

is_number <- function(texts) grepl(NUMBER, texts)

labels_of <- function(name) {
  labels <- about(name, "values")
  setNames(as.character(labels), tidy(names(labels)))
}

with_labels <- function(name, codes) {
  labels <- unname(labels_of(name)[codes])
  ifelse(is.na(labels) | labels == "", codes, labels)
}

# From the distinct values of a column whose kind the settings do not give.
judge_kind <- function(name, seen, is_outcome) {
  numbers <- as.numeric(seen[is_number(seen)])
  if (length(seen) <= 2 || (!is_outcome && all(seen %in% names(labels_of(name))))) {
    return("category")
  }
  if (all(grepl(DATE, seen))) return("date")
  if (length(numbers) == length(seen)) {
    are_codes <- length(seen) <= MOST_CODES && all(numbers == round(numbers))
    return(if (are_codes && !is_outcome) "category" else "number")
  }
  if (length(numbers) > max(MOST_CODES, 0.8 * length(seen))) "number" else "category"
}

# A date becomes days since 1970. One that is a number already stays as it is.
as_numbers <- function(name, texts, kind) {
  if (kind == "date" && !(all(is_number(texts)) && grepl("-", DATE_FORMAT))) {
    # as.Date() would ignore whatever follows a date, and take 01-02-2020 for the year 1.
    days <- paste0(sub("[ T][0-9]+:.*", "", texts), "|")
    dates <- as.Date(days, paste0(DATE_FORMAT, "|"))
    numbers <- ifelse(dates < as.Date("1000-01-01"), NA, as.numeric(dates))
  } else {
    numbers <- as.numeric(ifelse(is_number(texts), texts, NA))
  }
  if (anyNA(numbers)) {
    fail(
      '"', name, '" is taken for a ', kind, ", but holds ", listing(texts[is.na(numbers)], 3),
      '. In COLUMNS, give its "missing" codes or its "kind".',
      if (kind == "date") " Or change DATE_FORMAT."
    )
  }
  numbers
}

blanks_of <- function(name) tidy(c(BLANKS, about(name, "missing")))

# The column as numbers or as a factor, and its kind.
code_column <- function(data, name, kind = NULL, is_outcome = FALSE) {
  texts <- tidy(data[[name]])
  seen <- sort(setdiff(texts, blanks_of(name)), method = "radix")
  kind <- about(name, "kind", if (is.null(kind)) judge_kind(name, seen, is_outcome) else kind)
  if (kind != "category") {
    return(list(values = as_numbers(name, seen, kind)[match(texts, seen)], kind = kind))
  }
  if (all(is_number(seen))) seen <- seen[order(as.numeric(seen))]
  labels <- with_labels(name, seen)
  list(values = factor(labels[match(texts, seen)], unique(labels)), kind = kind)
}

does_not_apply <- function(values) values %in% if (is.factor(values)) NO_LEVEL else NO_NUMBER

count_values <- function(values) length(unique(values[!is.na(values)]))

says_no <- function(texts) grepl(paste0("^(", NO, ")($|[ _-][a-z])"), tolower(texts))

kind_of <- function(texts) if (all(is_number(texts))) "number" else "date"

# A category's level may be given by its code or by its label.
is_among <- function(values, name, wanted) {
  wanted <- tidy(wanted)
  if (!is.factor(values)) return(values %in% as_numbers(name, wanted, kind_of(wanted)))
  tolower(values) %in% tolower(with_labels(name, wanted))
}

# Someone to whom the column does not apply counts as having none: 0, or "no".
meets <- function(people, rule) {
  name <- rule$column
  values <- people[[name]]
  wanted <- tidy(rule$values)
  if (rule$is %in% c("in", "not in")) {
    found <- is_among(values, name, wanted) | (does_not_apply(values) & any(says_no(wanted)))
    return(!is.na(values) & found == (rule$is == "in"))
  }
  if (is.factor(values)) {
    codes <- c("0", names(labels_of(name)), levels(values))
    codes <- codes[match(levels(values), c(NO_LEVEL, labels_of(name), levels(values)))]
    values <- as_numbers(name, codes, kind_of(wanted))[as.integer(values)]
  }
  values[does_not_apply(values)] <- 0
  !is.na(values) & COMPARISONS[[rule$is]](values, as_numbers(name, wanted, kind_of(wanted))[1])
}

describe <- function(rule) paste(rule$column, rule$is, paste(rule$values, collapse = ", "))

# A rule for the levels of another column in which nobody has a value, beyond all chance.
find_skipped <- function(people, name, others) {
  blank <- is.na(people[[name]])
  rule <- NULL
  most <- 0
  for (other in setdiff(others, name)) {
    if (!is.factor(people[[other]]) || !any(blank)) next
    sizes <- table(people[[other]])
    empty <- table(people[[other]][blank]) == sizes & mean(blank)^sizes < 1e-6
    if (sum(sizes[empty]) > most) {
      most <- sum(sizes[empty])
      rule <- list(column = other, is = "not in", values = names(sizes)[empty])
    }
  }
  rule
}

# What is missing by design gets a value of its own, and so is never imputed.
mark_inapplicable <- function(people, names, others) {
  recorded <- people
  for (name in names) {
    skipped <- blank <- is.na(recorded[[name]])
    why <- "a blank is stated to mean that"
    rule <- about(name, "only_where")
    if (!is.null(rule)) {
      skipped <- !meets(recorded, rule) & (blank | !is.na(recorded[[rule$column]]))
      why <- paste("it is stated to apply only where", describe(rule))
    } else if (about(name, "blank", "") != "does not apply") {
      rule <- if (is.null(about(name, "blank"))) find_skipped(recorded, name, others)
      if (is.null(rule)) next
      skipped <- recorded[[rule$column]] %in% rule$values
      why <- paste("the data has it only where", describe(rule), "(check this)")
    }
    say('"', name, '" does not apply to ', sum(skipped), " people, and is not imputed: ", why, ".")
    values <- people[[name]]
    if (is.factor(values)) levels(values) <- union(levels(values), NO_LEVEL)
    people[[name]] <- replace(values, skipped, if (is.factor(values)) NO_LEVEL else NO_NUMBER)
  }
  people
}

# An exposure or an outcome. With two values, or with a `chosen` one, it becomes 0 and 1.
code_end <- function(values, name, role, chosen = NULL) {
  levels <- as.vector(sort(unique(values)))
  if (length(levels) < 2) fail("The ", role, ' "', name, '" has fewer than two values.')
  if (is.factor(values)) {
    levels <- levels[order(!(says_no(levels) | tolower(levels) %in% tolower(COMPARATOR)))]
    values <- factor(values, levels)
  }
  if (is.null(chosen) && length(levels) > 2) {
    kind <- if (is.factor(values)) "category" else "number"
    say("The ", role, ' is "', name, '", taken as a ', kind, " with ", length(levels), " values.")
    return(values)
  }
  is_one <- if (is.null(chosen)) values %in% levels[2] else is_among(values, name, chosen)
  if (!any(is_one)) {
    fail('Nobody has "', chosen, '" for "', name, '". It holds ', listing(levels, 5), ".")
  }
  say(
    "The ", role, ' is "', name, '": ', listing(unique(values[is_one])), " is taken ",
    if (role == "exposure") "as exposed" else "as the event",
    ", against ", listing(sort(unique(values[!is_one])), 5), "."
  )
  ifelse(is.na(values), NA, as.numeric(is_one))
}

# From LOSS_COLUMN. Unless STAYED says, a value means "stayed" if most have an outcome.
find_stayers <- function(texts, has_outcome) {
  values <- factor(with_labels(LOSS_COLUMN, tidy(texts)))
  held <- function(rows = TRUE) listing(sort(distinct(paste(values[rows])), method = "radix"), 5)
  if (is.null(STAYED)) {
    stayed <- ave(has_outcome + 0, values) > 0.5
    is_plain <- all(has_outcome) && nlevels(values) == 1
    if (!is_plain && (count_values(stayed) < 2 || nlevels(values) > MOST_CODES)) {
      fail(
        'Who has an outcome does not show which value of "', LOSS_COLUMN, '" means staying in ',
        "the study. It holds ", held(), ". Give it in STAYED."
      )
    }
  } else if (!any(stayed <- is_among(values, LOSS_COLUMN, STAYED))) {
    fail('Nobody has the value in STAYED. "', LOSS_COLUMN, '" holds ', held(), ".")
  }
  say(
    'In "', LOSS_COLUMN, '", ', held(stayed), " is taken as staying in the study, against ",
    if (all(stayed)) "nothing" else held(!stayed), "."
  )
  stayed
}

# From here on, the lost are those with no outcome.
mark_lost <- function(people, data, design_only) {
  texts <- function(name) data[[name]][as.integer(rownames(people))]
  has_outcome <- !tidy(texts(OUTCOME)) %in% blanks_of(OUTCOME)
  outcome <- if (design_only) ifelse(has_outcome, 0, NA) else people[[OUTCOME]]
  if (!is_given(LOSS_COLUMN)) {
    say("Those who have no outcome are taken as lost to follow-up.")
    return(outcome)
  }
  stayed <- find_stayers(texts(LOSS_COLUMN), has_outcome)
  # An event that was seen came before any loss.
  if (MEASURE == "hazard ratio") return(replace(outcome, !(stayed | outcome %in% 1), NA))
  unused <- sum(has_outcome & !stayed)
  if (unused) say(unused, " of the lost have an outcome, which is not used.")
  replace(outcome, !stayed, NA)
}

is_binary <- function(values) !is.factor(values) && all(values %in% c(0, 1, NA))

settle_measure <- function(people, name, measure) {
  outcome <- people[[name]]
  if (is_binary(outcome)) return(if (measure %in% RATIOS) measure else "risk difference")
  if (is.factor(outcome) || !measure %in% c("difference", "mean difference")) {
    fail(
      '"', name, '" has ', count_values(outcome), " values, which do not suit a ", measure, ". ",
      'Name the event in EVENT, or give its "missing" codes or its "kind" in COLUMNS.'
    )
  }
  "mean difference"
}

describe_columns <- function(people, kinds) {
  bind_rows(lapply(names(kinds), function(name) {
    values <- people[[name]]
    data.frame(
      column = name,
      label = about(name, "label", ""),
      kind = kinds[[name]],
      kind_from = if (is.null(about(name, "kind"))) "data" else "settings",
      distinct = count_values(values[!does_not_apply(values)]),
      does_not_apply = sum(does_not_apply(values)),
      missing = sum(is.na(values)),
      percent_missing = 100 * mean(is.na(values))
    )
  }))
}

# Step 3. Apply the restrictions, and count people at each step ------------------------------------

keep <- function(people, kept, step, flow) {
  flow$steps <- rbind(flow$steps, data.frame(step, excluded = sum(!kept), remaining = sum(kept)))
  if (!all(kept)) say(step, ": ", sum(kept), " of ", length(kept), " people remain.")
  if (!any(kept)) fail("Nobody is left after this step: ", step, ".")
  people[kept, , drop = FALSE]
}

restrict <- function(people, flow) {
  for (rule in RESTRICTIONS) {
    for (value in if (rule$is %in% c("in", "not in")) rule$values) {
      if (!any(is_among(people[[rule$column]], rule$column, value))) {
        say('CAUTION: nobody has "', value, '" for "', rule$column, '". Check RESTRICTIONS.')
      }
    }
    people <- keep(people, !is.na(people[[rule$column]]), paste(rule$column, "recorded"), flow)
    people <- keep(people, meets(people, rule), paste("Restricted to", describe(rule)), flow)
  }
  people
}

follow_up <- function(people) {
  times <- people[FOLLOW_UP]
  if (any(vapply(times, is.factor, NA))) {
    fail("FOLLOW_UP must be numbers or dates: see ", listing(FOLLOW_UP), ".")
  }
  if (length(times) == 1) times[[1]] else times[[2]] - times[[1]]
}

groups_of <- function(exposure) {
  if (is.factor(exposure)) return(exposure)
  if (is_binary(exposure)) return(factor(exposure, 0:1, c("unexposed", "exposed")))
  factor(rep("everyone", length(exposure)))
}

# Those whose exposure and outcome are known, and the lost if they are weighted for.
select <- function(people, question, flow) {
  people <- keep(people, !is.na(people[[question$exposure]]), "Exposure recorded", flow)
  has_outcome <- !is.null(question$outcome)
  is_timed <- has_outcome && question$measure == "hazard ratio"
  keeps_lost <- !is.null(question$loss)
  if (has_outcome && !keeps_lost) {
    known <- !is.na(people[[question$outcome]])
    if (is_timed && !is.null(LOSS_COVARIATES)) known <- known | !is.na(follow_up(people))
    people <- keep(people, known, "Outcome recorded", flow)
  }
  if (is_timed) {
    if (!keeps_lost) people <- keep(people, !is.na(follow_up(people)), "Follow-up recorded", flow)
    people <- keep(people, !(follow_up(people) < 0) %in% TRUE, "Follow-up not negative", flow)
  }
  if (IMPUTATIONS < 2) {
    complete <- is_complete(people[distinct(question$covariates, question$loss)])
    people <- keep(people, complete, "Every covariate recorded", flow)
  }
  exposure <- people[[question$exposure]]
  outcome <- if (has_outcome) people[[question$outcome]]
  time <- if (is_timed) follow_up(people)
  seen <- rep(TRUE, nrow(people)) # Who was followed up at all,
  left <- !seen # and who of them was lost on the way, for a hazard ratio.
  if (is_timed) { # Whoever has a time and no outcome is censored at that time.
    seen <- !is.na(time)
    left <- seen & is.na(outcome)
    outcome <- ifelse(seen, outcome %in% 1 + 0, NA)
  } else if (keeps_lost) {
    seen <- !is.na(if (has_outcome) outcome else people[[OUTCOME]])
  }
  if (keeps_lost) {
    keep(people, seen & !left, "Stayed in the study (the lost take part in the weights)", flow)
  }
  if (is.factor(exposure)) exposure <- droplevels(exposure)
  if (count_values(exposure[seen]) < 2 || any(table(groups_of(exposure)[seen]) < FEWEST)) {
    fail("An exposure group has fewer than ", FEWEST, " people.")
  }
  # The later steps add to it, so it is an environment.
  list2env(list(
    exposure = exposure, outcome = outcome, time = time, seen = seen, left = left,
    observed = people[question$covariates],
    further = people[setdiff(question$loss, question$covariates)]
  ))
}

is_complete <- function(covariates) {
  !Reduce(`|`, lapply(covariates, is.na), logical(nrow(covariates)))
}

# Step 4. Turn the covariates into terms, and impute what is missing -------------------------------

pool_rare <- function(values) {
  counts <- tabulate(values, nlevels(values))
  is_rare <- counts < FEWEST | rank(-counts, ties.method = "first") > MOST_LEVELS
  rare <- setdiff(levels(values)[is_rare & counts > 0], NO_LEVEL)
  if (length(rare) > 1) {
    levels(values) <- union(levels(values), "(rare)")
    values[values %in% rare] <- "(rare)"
  }
  droplevels(values)
}

# Without the columns that say nothing, and with each category's rare levels pooled.
usable_covariates <- function(study, usable) {
  for (name in names(usable)) {
    values <- usable[[name]]
    if (is.factor(values)) {
      usable[[name]] <- pool_rare(values)
      pooled <- sum(usable[[name]] %in% "(rare)")
      if (pooled > sum(!is.na(values)) / 2) {
        fail(
          '"', name, '" has ', count_values(values), " levels, too many to adjust for. ",
          'Group them, give its "kind" in COLUMNS, or take it out of the settings.'
        )
      }
      if (pooled) say('The rare levels of "', name, '" are pooled, for ', pooled, " people.")
    }
    if (mean(is.na(values)) > 0.5 || (anyNA(values) && count_values(values) < 2)) {
      caution(
        study, '"', name, '" is missing for ', round(100 * mean(is.na(values))), "%. ",
        'If a blank means "none", set its "blank" to "does not apply" in COLUMNS.'
      )
    }
    if (count_values(usable[[name]]) < 2) {
      study$constant <- c(study$constant, name)
      usable[[name]] <- NULL
    } else if (!all(tapply(!is.na(values), groups_of(study$exposure), any))) {
      fail('"', name, '" is missing for a whole exposure group.')
    }
  }
  usable
}

# A category gives an indicator for each level but the first, and a number gives itself.
terms_of <- function(values, name = "", every_level = FALSE) {
  if (is.factor(values)) {
    marks <- diag(nlevels(values))[as.integer(values), , drop = FALSE]
    colnames(marks) <- paste(name, "=", levels(values))
    return(if (every_level) marks else marks[, -1, drop = FALSE])
  }
  skipped <- does_not_apply(values)
  if (!any(skipped)) return(matrix(values, dimnames = list(NULL, name)))
  values[skipped] <- if (all(skipped)) 0 else median(values[!skipped], na.rm = TRUE)
  matrix(c(values, skipped), ncol = 2, dimnames = list(NULL, c(name, paste(name, "=", NO_LEVEL))))
}

blocks_of <- function(covariates) Map(terms_of, covariates, names(covariates))

standardise <- function(terms) {
  terms <- as.matrix(terms) + 0
  for (at in seq_len(ncol(terms))) {
    term <- terms[, at]
    terms[, at] <- if (all(term == term[1])) 0 else (term - mean(term)) / sd(term)
  }
  terms
}

# For each term, whether it is constant or a linear function of the terms before it.
is_aliased <- function(terms) {
  parts <- qr(standardise(terms), tol = sqrt(ALIASED))
  !seq_len(ncol(terms)) %in% parts$pivot[seq_len(parts$rank)]
}

# Incomplete columns that others determine. Imputation would hide that behind its noise.
find_redundant <- function(covariates) {
  complete <- is_complete(covariates)
  if (all(complete)) return(character())
  covariates <- covariates[order(colSums(is.na(covariates)))]
  blocks <- blocks_of(covariates)
  owners <- rep(names(covariates), vapply(blocks, ncol, 0))
  if (sum(complete) < length(owners) + 20) return(character())
  terms <- bind_columns(blocks, length(complete))[complete, , drop = FALSE]
  is_shown <- is_aliased(terms) & apply(terms, 2, function(x) sum(x != median(x)) >= FEWEST)
  setdiff(names(Filter(anyNA, covariates)), owners[!is_shown])
}

draw <- function(from, n) from[sample.int(length(from), n, replace = TRUE)]

# Predictive mean matching. Resampling the donors carries the uncertainty of the model.
match_donors <- function(target, predictors, donors, wanted) {
  donors <- draw(donors, length(donors))
  x <- predictors[donors, , drop = FALSE]
  slopes <- solve(crossprod(x) + diag(0.1, ncol(x)), crossprod(x, standardise(target[donors])))
  # The noise only breaks ties, so that people who are alike do not all get the same donor.
  offered <- x %*% slopes + rnorm(length(donors), 0, 1e-6)
  sought <- predictors[wanted, , drop = FALSE] %*% slopes + rnorm(length(wanted), 0, 1e-6)
  near <- findInterval(sought, sort(offered)) + draw(-2:3, length(wanted))
  donors[order(offered)[pmin(pmax(near, 1), length(donors))]]
}

# A category is drawn one level at a time: is it the commonest? If not, is it the next?
find_donors <- function(values, predictors, donors, wanted) {
  if (!is.factor(values)) return(match_donors(values, predictors, donors, wanted))
  codes <- as.integer(values)
  found <- rep(NA, length(wanted))
  for (code in order(-tabulate(codes[donors]))) {
    left <- which(is.na(found))
    if (!length(left)) break
    drawn <- match_donors(codes == code, predictors, donors, wanted[left])
    found[left] <- ifelse(codes[drawn] == code, drawn, NA)
    donors <- donors[codes[donors] != code]
  }
  found
}

# The cumulative hazard at each person's time. With relative risks, it is Breslow's.
nelson_aalen <- function(time, event, risk = rep(1, length(time))) {
  at <- match(time, sort(unique(time)))
  totals <- function(values) rowsum(values[!is.na(at)], at[!is.na(at)])
  cumsum(totals(event) / rev(cumsum(rev(totals(risk)))))[at]
}

# The exposure, who was lost and, unless the study is only being designed, the outcome.
always_predictors <- function(study) {
  exposure <- standardise(terms_of(study$exposure))
  known <- list(study$outcome, if (!is.null(study$time)) nelson_aalen(study$time, study$outcome))
  known <- c(Filter(length, known), Filter(any, list(!study$seen, study$left)))
  known <- lapply(known, function(x) standardise(replace(x, is.na(x), mean(x, na.rm = TRUE))))
  products <- lapply(known, function(each) exposure * drop(each))
  cbind(1, exposure, bind_columns(c(known, products), nrow(exposure)))
}

# One completed copy of the covariates, by chained equations. mice() has no way to keep those to
# whom one column does not apply from being its donors, so the chain is written out.
impute <- function(covariates, always) {
  gaps <- lapply(Filter(anyNA, covariates), function(values) {
    list(donors = which(!is.na(values) & !does_not_apply(values)), wanted = which(is.na(values)))
  })
  for (name in names(gaps)) {
    gap <- gaps[[name]]
    covariates[[name]][gap$wanted] <- covariates[[name]][draw(gap$donors, length(gap$wanted))]
  }
  blocks <- lapply(blocks_of(covariates), standardise)
  for (name in rep(names(gaps), if (length(gaps) > 1) ROUNDS else 1)) {
    gap <- gaps[[name]]
    predictors <- bind_columns(c(list(always), blocks[names(blocks) != name]), nrow(always))
    drawn <- find_donors(covariates[[name]], predictors, gap$donors, gap$wanted)
    covariates[[name]][gap$wanted] <- covariates[[name]][drawn]
    blocks[[name]] <- standardise(terms_of(covariates[[name]]))
  }
  covariates
}

# The one further term of a restricted cubic spline with three knots, if it has three.
curve_of <- function(values, name) {
  knots <- quantile(values[!does_not_apply(values)], c(0.1, 0.5, 0.9), names = FALSE)
  if (!isTRUE(all(diff(knots) > 0))) return(NULL)
  past <- function(at) pmax(values - knots[at], 0)^3
  tail <- past(2) * (knots[3] - knots[1]) - past(3) * (knots[2] - knots[1])
  terms_of(past(1) - tail / (knots[3] - knots[2]), paste(name, "(curve)"))
}

cuts_of <- function(numbers, count) {
  numbers <- sort(numbers)
  cuts <- unique(numbers[1 + floor((length(numbers) - 1) * seq_len(count - 1) / count)])
  cuts[which(cuts < max(numbers, -Inf))]
}

# A category's levels, or else up to `count` bands of a number, of about equal size.
bands_of <- function(values, count) {
  if (is.factor(values)) return(droplevels(values))
  cuts <- cuts_of(values[!does_not_apply(values)], count)
  names <- c(sprintf("up to %.10g", cuts), sprintf("over %.10g", tail(cuts, 1)))
  if (!length(names)) names <- "any"
  bands <- names[1 + findInterval(values, cuts, left.open = TRUE)]
  droplevels(factor(replace(bands, does_not_apply(values), NO_LEVEL), c(names, NO_LEVEL)))
}

# Each combination of these columns, with a number in fifths.
cells_of <- function(covariates, names) {
  cells <- character(nrow(covariates))
  for (name in intersect(names, names(covariates))) {
    cells <- paste0(cells, "/", bands_of(covariates[[name]], 5))
  }
  factor(cells, sort(unique(cells), method = "radix"))
}

# Main effects, then curves, then the cells of any matching. No term is aliased.
model_terms <- function(covariates, study) {
  terms <- bind_columns(blocks_of(covariates), nrow(covariates))
  # Where "does not apply" only repeats another column, it is the one to go.
  terms <- terms[, order(endsWith(as.character(colnames(terms)), NO_LEVEL)), drop = FALSE]
  aliased <- is_aliased(terms)
  study$aliased <- union(study$aliased, colnames(terms)[aliased])
  terms <- terms[, !aliased, drop = FALSE]
  numbers <- Filter(is.numeric, covariates[CURVES & names(covariates) %in% colnames(terms)])
  curves <- Filter(length, Map(curve_of, numbers, names(numbers)))
  cells <- terms_of(pool_rare(cells_of(covariates, MATCH)), "cell")
  terms <- cbind(terms, bind_columns(curves, nrow(terms)), cells)
  terms[, !is_aliased(terms), drop = FALSE]
}

# Step 5. Fit the propensity score, and check the design -------------------------------------------

# Logistic probabilities, by Newton's method, which is faster here than glm().
propensity <- function(terms, marks) {
  x <- cbind(1, standardise(terms))
  logits <- numeric(nrow(x))
  score <- plogis(logits)
  for (round in 1:25) {
    information <- crossprod(x * sqrt(score * (1 - score))) + diag(1e-9, ncol(x))
    logits <- logits + drop(x %*% solve(information, crossprod(x, marks - score), tol = 0))
    before <- score
    score <- plogis(pmin(pmax(logits, -30), 30))
    # Under separation the coefficients never settle, but the scores do.
    if (max(abs(score - before)) < 1e-8) break
  }
  score
}

# Stabilised, for the effect in everyone.
weights_of <- function(score, exposure) {
  weights <- ifelse(exposure == 1, mean(exposure) / score, (1 - mean(exposure)) / (1 - score))
  pmin(weights, min(LARGEST_WEIGHT, Inf))
}

# The rows of the outcome model: one for each person who was seen or, if some left on the way, one
# for each of their periods. The periods hold about as many events as each other, and "when" is the
# mean time of those.
rows_of <- function(study) {
  who <- which(study$seen)
  if (!any(study$left) || !1 %in% study$outcome) {
    return(data.frame(who, period = 1, is_last = TRUE, when = 0))
  }
  events <- study$outcome %in% 1
  last <- 1 + findInterval(study$time, cuts_of(study$time[events], PERIODS), left.open = TRUE)
  period <- sequence(last[who])
  who <- rep(who, last[who])
  when <- as.vector(tapply(study$time[events], last[events], mean))[period]
  data.frame(who, period, is_last = period == last[who], when)
}

# With fewer people leaving than terms, a Cox model of leaving may have no solution.
enough_left <- function(study) sum(study$left) >= max(FEWEST, ncol(study$terms[[1]]))

# For each row: that of being seen at all, times that of not yet having left.
chance_of_staying <- function(study, terms) {
  seen <- study$seen
  rows <- study$rows
  chance <- rep(1, nrow(rows))
  if (sum(!seen) >= FEWEST) {
    first <- propensity(terms, seen)
    chance <- first[rows$who]
    if (any(first < 0.01)) study$cautions <- union(study$cautions, UNLIKE)
  }
  if (enough_left(study)) {
    x <- standardise(terms)[, !is_aliased(terms[seen, , drop = FALSE]), drop = FALSE]
    model <- survival::Surv(study$time[seen], study$left[seen]) ~ x[seen, ]
    # It warns of any level in which nobody left, where the weight is rightly 1.
    slopes <- coef(suppressWarnings(survival::coxph(model, iter.max = 50)))
    risk <- exp(drop(x %*% replace(slopes, is.na(slopes), 0)))
    hazard <- nelson_aalen(study$time, study$left + 0, risk)
    before <- vapply(unique(rows$when), function(at) max(0, hazard[which(study$time < at)]), 0)
    chance <- chance * exp(-before[match(rows$when, unique(rows$when))] * risk[rows$who])
  }
  chance
}

# Stabilised. Only here are the `further` columns used: some may be mediators.
weigh_for_loss <- function(study, exposure_name) {
  further <- study$further
  lost <- !study$seen | study$left
  if (sum(!study$seen) < FEWEST && !enough_left(study)) {
    hint <- if (!is_given(LOSS_COLUMN)) " If more were, set LOSS_COLUMN."
    return(caution(study, sum(lost), " people are lost, too few for censoring weights.", hint))
  }
  for (name in names(further)) {
    share <- mean(is.na(further[[name]][lost]))
    text <- paste0('"', name, '" is missing for ', round(100 * share), "% of the lost.")
    if (share == 1) fail(text, " LOSS_COVARIATES must be recorded before people leave.")
    if (share > 0.5) caution(study, text, " The censoring weights rest on imputing it.")
  }
  further <- usable_covariates(study, further)
  always <- always_predictors(study)
  if (incomplete <- sum(!is_complete(further))) {
    say(incomplete, " people lack one of LOSS_COVARIATES, which is imputed after the set.")
    for (part in c("completed", "terms", "scores", "weights")) {
      if (length(study[[part]])) study[[part]] <- rep_len(study[[part]], IMPUTATIONS)
    }
  }
  usual <- chance_of_staying(study, terms_of(study$exposure))
  for (covariates in study$completed) {
    known <- list2DF(c(setNames(list(study$exposure), exposure_name), covariates, further))
    terms <- model_terms(if (incomplete) impute(known, always) else known, new.env())
    study$staying <- c(study$staying, list(usual / chance_of_staying(study, terms)))
  }
  given <- if (length(further)) paste(", the set and", listing(names(further))) else " and the set"
  say("Censoring weights, given the exposure", given, ", make up for the ", sum(lost), " lost.")
  if (enough_left(study)) {
    say(
      sum(study$left), " of the lost count until their follow-up ends. The weights change over ",
      max(study$rows$period), " periods, but their covariates do not."
    )
  } else if (any(study$left)) {
    caution(study, sum(study$left), " left during follow-up, too few to weight for.")
  }
  if (sum(lost) < ncol(terms)) {
    caution(
      study, "The model for staying has ", ncol(terms), " terms for ", sum(lost),
      " people lost, so its weights are noisy."
    )
  }
}

# Of each row of the outcome model: those for the exposure times those for staying.
final_weights <- function(copy, study) {
  weights <- if (is.null(study$weights)) rep(1, length(study$exposure)) else study$weights[[copy]]
  weights <- weights[study$rows$who] * if (is.null(study$staying)) 1 else study$staying[[copy]]
  pmin(weights, min(LARGEST_WEIGHT, Inf))
}

check_overlap <- function(study) {
  exposure <- study$exposure
  terms <- study$terms[[1]]
  certain <- abs(exposure - study$scores[[1]]) < 1e-6
  wrong <- any(abs(exposure - unlist(study$scores)) > 1 - 1e-10)
  separates <- function(x) is_binary(x) && any(table(x, exposure) == 0)
  named <- colnames(terms)[vapply(seq_len(ncol(terms)), function(at) separates(terms[, at]), NA)]
  text <- paste0(
    "The covariates fix the exposure of ", sum(certain), " of ", length(certain),
    " people (separation)", if (length(named)) paste(": see", listing(named, 5)), "."
  )
  if (wrong || max(tapply(certain, exposure, mean)) > 0.5) {
    fail(text, " With ", ncol(terms), " terms, the groups cannot be compared.")
  }
  if (any(certain)) caution(study, text, " The other group has nobody like them.")
}

check_weights <- function(study) {
  groups <- weights_table(study)
  for (at in which(groups$effective_n < groups$n / 4)) {
    caution(
      study, "The weights are extreme: the ", groups$n[at], " ", groups$group[at],
      " count for about ", round(groups$effective_n[at]),
      ". Consider RESTRICTIONS, or a LARGEST_WEIGHT."
    )
  }
}

prepare <- function(people, question, flow) {
  set.seed(SEED)
  study <- select(people, question, flow)
  covariates <- usable_covariates(study, study$observed)
  study$aliased <- find_redundant(covariates)
  covariates <- covariates[!names(covariates) %in% study$aliased]
  study$completed <- list(covariates)
  if (incomplete <- sum(!is_complete(covariates))) {
    say(incomplete, " people lack a covariate, which is imputed ", IMPUTATIONS, " times.")
    always <- always_predictors(study)
    study$completed <- replicate(IMPUTATIONS, impute(covariates, always), simplify = FALSE)
  }
  study$terms <- lapply(study$completed, model_terms, study)
  for (why in c("constant", "aliased")) {
    if (length(study[[why]])) say("Dropped as ", why, ": ", listing(study[[why]]), ".")
  }
  if (CASE_CONTROL) {
    say("This is a case-control study, so outcome regression takes the place of weighting.")
  } else if (is_binary(study$exposure)) {
    study$scores <- lapply(study$terms, propensity, study$exposure)
    study$weights <- lapply(study$scores, weights_of, study$exposure)
    check_overlap(study)
  } else {
    say("The exposure is not binary, so outcome regression takes the place of weighting.")
  }
  study$rows <- rows_of(study)
  if (!is.null(question$loss)) weigh_for_loss(study, question$exposure)
  check_weights(study)
  study
}

average <- function(copies) Reduce(`+`, copies) / length(copies)

# Each figure is the mean over the imputations.
summarise_weights <- function(copies, groups, kind = "") {
  bind_rows(lapply(levels(groups), function(group) {
    figures <- average(lapply(copies, function(weights) {
      own <- weights[groups == group]
      c(
        n = length(own), mean = mean(own), min = min(own),
        percentile_99 = quantile(own, 0.99, names = FALSE), max = max(own),
        effective_n = sum(own)^2 / sum(own^2)
      )
    }))
    data.frame(group = paste0(group, kind), as.list(figures))
  }))
}

# Weights that change over time are shown as they are in each person's last period.
weights_table <- function(study) {
  groups <- groups_of(study$exposure)
  last <- study$rows$is_last
  followed <- function(copies, kind) {
    summarise_weights(lapply(copies, `[`, last), groups[study$rows$who[last]], kind)
  }
  rbind(
    if (length(study$weights)) summarise_weights(study$weights, groups),
    if (length(study$staying)) followed(study$staying, " (censoring weights)"),
    if (length(study$weights) && length(study$staying)) {
      followed(lapply(seq_along(study$staying), final_weights, study), " (both weights)")
    }
  )
}

# Of the values as they were recorded, before imputation and weighting.
baseline_table <- function(observed, groups) {
  row <- function(name, level, values, summary) {
    cells <- setNames(lapply(split(values, groups), summary), paste("group:", levels(groups)))
    list2DF(c(list(column = name, label = about(name, "label", ""), level = level), cells))
  }
  share <- function(marks) sprintf("%d (%.1f%%)", sum(marks), 100 * mean(marks))
  spread <- function(numbers) {
    numbers <- numbers[is.finite(numbers)]
    if (length(numbers)) sprintf("mean %.2f (SD %.2f)", mean(numbers), sd(numbers)) else ""
  }
  lines_of <- function(values, name) {
    if (is.factor(values)) values <- pool_rare(values)
    skipped <- does_not_apply(values)
    rbind(
      bind_rows(lapply(levels(values), function(level) row(name, level, values %in% level, share))),
      if (!is.factor(values)) row(name, "", values, spread),
      if (!is.factor(values) && any(skipped)) row(name, NO_LEVEL, skipped, share),
      if (anyNA(values)) row(name, "(missing)", is.na(values), share)
    )
  }
  everyone <- row("", "people", groups, function(members) as.character(length(members)))
  rbind(everyone, bind_rows(Map(lines_of, observed, names(observed))))
}

# Standardised differences, each the mean over the imputations, on the unweighted scale.
balance_table <- function(study) {
  exposed <- study$exposure == 1
  difference <- function(terms, weights = rep(1, length(exposed))) {
    apply(terms, 2, function(x) {
      means <- lapply(list(exposed, !exposed), function(at) weighted.mean(x[at], weights[at]))
      spread <- sqrt((var(x[exposed]) + var(x[!exposed])) / 2)
      (means[[1]] - means[[2]]) / if (spread > 0) spread else 1
    })
  }
  rows <- lapply(names(study$completed[[1]]), function(name) {
    blocks <- lapply(study$completed, function(each) terms_of(each[[name]], name, TRUE))
    data.frame(
      column = name,
      term = colnames(blocks[[1]]),
      before = unname(average(lapply(blocks, difference))),
      after = unname(average(Map(difference, blocks, study$weights)))
    )
  })
  none <- data.frame(column = "", term = "", before = 0, after = 0)[0, ]
  rbind(none, bind_rows(rows))
}

new_plot <- function(path, height) {
  png(gsub("%", "%%", path), width = 7, height = height, units = "in", res = 150, pointsize = 10)
  par(mai = c(1.1, 0.8, 0.45, 0.2), las = 1, bty = "l", font.main = 1, mgp = c(2.6, 0.8, 0))
}

finish_plot <- function(...) {
  centre <- grconvertX(0.5, "ndc")
  legend(centre, grconvertY(0, "ndc"), xjust = 0.5, yjust = 0, ncol = 2, bty = "n", xpd = NA, ...)
  dev.off()
}

plot_overlap <- function(scores, exposure, path, among = "") {
  score <- average(scores)
  edges <- seq(0, min(1, 1.1 * max(score)), length.out = 41)
  groups <- list(score[exposure == 1], score[exposure == 0])
  shares <- lapply(groups, function(own) 100 * hist(own, edges, plot = FALSE)$counts / length(own))
  new_plot(path, 4.5)
  plot(
    range(edges), range(shares[[1]], -shares[[2]]), type = "n", yaxt = "n",
    main = paste0("Overlap of the propensity score", among), xlab = "Probability of exposure",
    ylab = "Per cent of the group"
  )
  axis(2, axTicks(2), abs(axTicks(2)))
  rect(edges[-41], 0, edges[-1], shares[[1]], col = ORANGE, border = "white", lwd = 0.5)
  rect(edges[-41], 0, edges[-1], -shares[[2]], col = BLUE, border = "white", lwd = 0.5)
  labels <- sprintf("%s (%d)", c("Exposed", "Unexposed"), lengths(groups))
  finish_plot(legend = labels, fill = c(ORANGE, BLUE), border = NA)
}

plot_balance <- function(largest, path) {
  largest <- largest[order(largest$before), ]
  rows <- seq_len(nrow(largest))
  names <- sub("^(.{32}).{4,}", "\\1...", printable(largest$column))
  new_plot(path, 2 + 0.18 * length(rows))
  par(mai = replace(par("mai"), 2, 0.3 + max(strwidth(names, "inches", cex = 0.9))))
  plot(
    c(0, 1.05 * max(0.12, largest$before, largest$after)), c(0.3, length(rows) + 0.7),
    type = "n", xaxs = "i", yaxs = "i", yaxt = "n", ylab = "", main = "Balance of the covariates",
    xlab = "Absolute standardised difference (largest of a column's levels)"
  )
  axis(2, rows, names, cex.axis = 0.9, gap.axis = -1)
  abline(h = rows, col = "grey92")
  abline(v = 0.1, col = "grey50", lty = 2)
  points(largest$before, rows, pch = 21, col = ORANGE, bg = "white", cex = 1.3, xpd = NA)
  points(largest$after, rows, pch = 19, col = BLUE, cex = 1.2, xpd = NA)
  labels <- c("Before weighting    ", "After weighting")
  finish_plot(legend = labels, pch = c(21, 19), col = c(ORANGE, BLUE), pt.cex = 1.3)
}

# The controls stand for the population, so the propensity score is fitted to them alone.
report_case_control <- function(study, out) {
  groups <- factor(study$outcome, 0:1, c("controls", "cases"))
  exposure <- if (is_binary(study$exposure)) groups_of(study$exposure) else study$exposure
  observed <- c(setNames(list(exposure), EXPOSURE), study$observed)
  write_table(baseline_table(observed, groups), out, "baseline.csv")
  controls <- study$outcome == 0
  exposed <- study$exposure[controls]
  if (is_binary(study$exposure) && count_values(exposed) == 2) {
    scores <- lapply(study$terms, function(x) propensity(x[controls, , drop = FALSE], exposed))
    plot_overlap(scores, exposed, file.path(out, "overlap.png"), " among the controls")
  }
  if (min(table(groups)) < 5 * ncol(study$terms[[1]])) {
    caution(
      study, "With ", ncol(study$terms[[1]]), " terms and only ", min(table(groups)),
      " cases or controls, the odds ratio may be too far from 1."
    )
  }
}

report_design <- function(study, out) {
  if (CASE_CONTROL && !is.null(study$outcome)) {
    report_case_control(study, out)
  } else {
    write_table(baseline_table(study$observed, groups_of(study$exposure)), out, "baseline.csv")
  }
  used <- setdiff(colnames(study$terms[[1]]), study$aliased)
  terms <- list(used = used, constant = study$constant, aliased = study$aliased)
  status <- rep(names(terms), lengths(terms))
  write_table(data.frame(term = as.character(unlist(terms)), status), out, "terms.csv")
  summary <- weights_table(study)
  if (length(summary)) write_table(summary, out, "weights.csv")
  if (is.null(study$scores)) return()
  plot_overlap(study$scores, study$exposure, file.path(out, "overlap.png"))
  balance <- balance_table(study)
  write_table(balance, out, "balance.csv")
  if (!nrow(balance)) return()
  largest <- aggregate(abs(balance[c("before", "after")]), balance["column"], max)
  plot_balance(largest, file.path(out, "balance.png"))
  uneven <- largest$column[largest$after > 0.1]
  if (length(uneven)) caution(study, "Over 0.1 SD apart after weighting: ", listing(uneven, 8), ".")
}

# Step 6. Estimate the effect ----------------------------------------------------------------------

# In one imputation: the exposure's coefficients, and their robust variances.
fit_effect <- function(copy, study, measure) {
  who <- study$rows$who
  x <- terms_of(study$exposure)[who, , drop = FALSE]
  y <- study$outcome[who]
  own <- function(values, n = ncol(terms_of(study$exposure))) unname(tail(values, n))
  weights <- final_weights(copy, study)
  if (is.null(study$weights)) {
    x <- cbind(standardise(study$terms[[copy]])[who, , drop = FALSE], x)
    aliased <- is_aliased(x)
    if (any(own(aliased)) || sum(study$seen) <= ncol(x) + 1) {
      fail("The covariates determine the exposure: it has no effect to fit.")
    }
    x <- x[, !aliased, drop = FALSE]
  }
  if (measure == "hazard ratio") { # As a stratum, each period has those who were still at risk.
    cells <- cells_of(study$completed[[copy]], STRATIFY)[who]
    period <- study$rows$period
    strata <- survival::strata
    model <- survival::Surv(study$time[who], y * study$rows$is_last) ~ x + strata(cells, period)
    fit <- survival::coxph(model, weights = weights, cluster = who, robust = TRUE, iter.max = 50)
    return(rbind(own(coef(fit)), own(diag(vcov(fit)))))
  }
  family <- switch(measure, "risk ratio" = quasipoisson, "odds ratio" = quasibinomial, gaussian)
  fit <- glm(y ~ x, family, weights = weights, control = list(epsilon = 1e-10, maxit = 50))
  rbind(own(coef(fit)), own(diag(sandwich::sandwich(fit))))
}

# Rubin's rules, with Barnard and Rubin's degrees of freedom: an estimate and its limits.
pool <- function(estimates, variances, freedom) {
  m <- length(estimates)
  between <- if (m > 1) (1 + 1 / m) * var(estimates) else 0
  total <- mean(variances) + between
  if (!is.finite(total) || total <= 0) fail("The effect has no standard error: too little varies.")
  lost <- between / total
  observed <- freedom * (freedom + 1) / (freedom + 3) * (1 - lost)
  margin <- qt(0.975, 1 / (lost^2 / max(m - 1, 1) + 1 / observed)) * sqrt(total)
  mean(estimates) + c(0, -margin, margin)
}

# With weights, those of the smaller effective group: a few large weights tell us little.
degrees_of_freedom <- function(study) {
  if (is.null(study$weights)) {
    return(sum(study$seen) - 1 - ncol(terms_of(study$exposure)) - ncol(study$terms[[1]]))
  }
  effective <- min(weights_table(study)$effective_n)
  if (round(effective) < FEWEST) {
    fail("After weighting, a group counts for fewer than ", FEWEST, " people.")
  }
  effective - 1
}

check_events <- function(study, measure) {
  if (!is_binary(study$outcome)) return()
  if (is.null(study$weights) && sum(study$outcome[study$seen]) <= ncol(study$terms[[1]])) {
    fail("The outcome model has more terms than there are events.")
  }
  events <- table(groups_of(study$exposure), factor(study$outcome, 0:1))
  if (measure %in% RATIOS && min(events[, "1"]) == 0) {
    fail("An exposure group has no events, so there is no ", measure, ".")
  }
  if (measure == "odds ratio" && min(events[, "0"]) == 0) {
    fail("A whole exposure group has the event, so there is no odds ratio.")
  }
  if (min(events[, "1"]) < FEWEST) {
    caution(study, "A group has under ", FEWEST, " events: do not trust the interval.")
  }
}

result <- function(analysis, n = NA, limits = rep(NA, 3), measure = "", note = "") {
  data.frame(analysis, n, estimate = limits[1], lower = limits[2], upper = limits[3], measure, note)
}

# One row, or for an exposure with several levels one for each against the first.
estimate <- function(study, name, measure) {
  freedom <- degrees_of_freedom(study)
  fits <- lapply(seq_along(study$completed), fit_effect, study, measure)
  n <- length(study$exposure)
  levels <- levels(study$exposure)
  contrasts <- if (is.null(levels)) "" else paste(":", levels[-1], "against", levels[1])
  unit <- if (!is_binary(study$exposure) && is.null(levels)) " per unit"
  bind_rows(lapply(seq_along(contrasts), function(at) {
    own <- vapply(fits, function(fit) fit[, at], numeric(2))
    limits <- pool(own[1, ], own[2, ], freedom)
    if (measure %in% RATIOS) limits <- exp(limits)
    note <- paste(study$cautions, collapse = " ")
    result(paste0(name, contrasts[at]), n, limits, paste0(measure, unit), note)
  }))
}

report_effect <- function(study, question) {
  check_events(study, question$measure)
  rows <- estimate(study, question$name, question$measure)
  for (text in study$cautions) say("CAUTION: ", text)
  form <- "%s: %s %.3g (95%% interval %.3g to %.3g), in %d people."
  for (text in with(rows, sprintf(form, analysis, measure, estimate, lower, upper, n))) say(text)
  rows
}

# Step 7. Subgroups, other sets, negative controls and the E-value ---------------------------------

not_estimated <- function(name, why) {
  say(name, ": not estimated. ", why)
  result(name, note = paste("Not estimated.", why))
}

or_why_not <- function(name, rows) {
  tryCatch(rows, error = function(error) not_estimated(name, conditionMessage(error)))
}

# Each further analysis has its own imputations and weights. One that fails says why.
attempt <- function(people, main, ...) {
  say("")
  question <- modifyList(main, list(...))
  or_why_not(question$name, report_effect(prepare(people, question, new.env()), question))
}

subgroup <- function(name, people, main, record) {
  bands <- bands_of(people[[name]], 2)
  if (anyNA(bands)) {
    say(sum(is.na(bands)), ' people lack "', name, '", and are in none of its subgroups.')
  }
  if (nlevels(bands) > 2 * MOST_CODES) {
    why <- paste("It has", nlevels(bands), "levels.")
    return(record(not_estimated(paste("subgroup:", name), why)))
  }
  for (level in levels(bands)) {
    members <- people[bands %in% level, , drop = FALSE]
    record(attempt(members, main, name = paste("subgroup:", name, "=", level)))
  }
}

other_set <- function(name, people, main) {
  change <- OTHER_SETS[[name]]
  covariates <- distinct(setdiff(main$covariates, change[["drop"]]), change[["add"]])
  attempt(people, main, name = paste("set:", name), covariates = covariates)
}

negative_control <- function(control, people, data, main) {
  name <- paste0("negative-control ", control$of, ": ", control$name)
  column <- control$column
  or_why_not(name, {
    if (!is_given(column)) fail("The review names no column for it. Give one in NEGATIVE_CONTROLS.")
    if (!column %in% names(data)) {
      fail('There is no "', column, '". The nearest is "', nearest(column, data), '".')
    }
    if (column %in% c(EXPOSURE, OUTCOME)) fail("Its column is the study's own exposure or outcome.")
    check_columns(data, column)
    values <- code_column(data, column, is_outcome = control$of == "outcome")$values
    people[[column]] <- code_end(values[as.integer(rownames(people))], column, control$of)
    others <- setdiff(main$covariates, column)
    main$loss <- main$loss[main$loss != column]
    if (control$of == "exposure") { # The real exposure may be what ties it to the outcome.
      others <- c(others, EXPOSURE)
      return(attempt(people, main, name = name, exposure = column, covariates = others))
    }
    if (CASE_CONTROL) { # The cases are over-sampled, which could tie it to the exposure.
      say("The next analysis is among the controls alone.")
      people <- people[people[[OUTCOME]] %in% 0, , drop = FALSE]
    }
    # It has no follow-up time of its own, so a risk ratio stands in for a hazard ratio.
    measure <- sub("hazard", "risk", main$measure)
    if (!is_binary(people[[column]])) measure <- "difference"
    measure <- settle_measure(people, column, measure)
    attempt(people, main, name = name, outcome = column, measure = measure, covariates = others)
  })
}

# The approximations of VanderWeele and Ding (2017). An outcome is rare below 15%.
as_risk_ratio <- function(effect, measure, outcome) {
  if (measure == "mean difference") return(exp(0.91 * effect / sd(outcome)))
  if (measure == "risk ratio" || CASE_CONTROL || mean(outcome) < 0.15) return(effect)
  if (measure == "odds ratio") return(sqrt(effect))
  (1 - 0.5^sqrt(effect)) / (1 - 0.5^sqrt(1 / effect))
}

e_value <- function(ratio) {
  ratio <- pmax(ratio, 1 / ratio)
  ratio + sqrt(ratio * (ratio - 1))
}

# For a risk difference, they are those of the risk ratio in the same people.
e_values <- function(study, main) {
  measure <- if (main$measure == "risk difference") "risk ratio" else main$measure
  check_events(study, measure)
  if (CASE_CONTROL) {
    say(
      "The E-value assumes that the outcome is rare (under 15%) in the population, which this ",
      "sample cannot show. If it is common, the E-value is too large."
    )
  }
  rows <- estimate(study, main$name, measure)
  outcome <- study$outcome[study$seen]
  ratios <- lapply(rows[c("estimate", "lower", "upper")], as_risk_ratio, measure, outcome)
  point <- e_value(ratios$estimate)
  limit <- e_value(pmin(pmax(1, ratios$lower), ratios$upper))
  form <- "%s: E-value %.2f, and %.2f for the nearer limit."
  for (text in sprintf(form, rows$analysis, point, limit)) say(text)
  data.frame(analysis = rows$analysis, risk_ratio = ratios$estimate, e_value = point, limit)
}

# The steps, in order ------------------------------------------------------------------------------

# The further columns of the censoring weights, or NULL if there are to be no such weights.
loss_columns <- function(data, design_only) {
  if (is.null(LOSS_COVARIATES)) return(NULL)
  if (design_only && (MEASURE == "hazard ratio" || !any(OUTCOME %in% names(data)))) {
    say("The censoring weights are not checked: they need the outcome or its follow-up.")
    return(NULL)
  }
  names <- setdiff(distinct(LOSS_COVARIATES), EXPOSURE)
  if (OUTCOME %in% with_rules(names) || any(LOSS_COLUMN %in% c(names, baseline_columns()))) {
    fail("Neither the outcome nor LOSS_COLUMN can be a covariate of any model.")
  }
  check_columns(data, c(OUTCOME, if (is_given(LOSS_COLUMN)) LOSS_COLUMN))
  names
}

# With `design_only`, no value of the outcome or of its follow-up is so much as looked at.
load_people <- function(data, loss, design_only, flow, out) {
  baseline <- baseline_columns()
  timed <- if (MEASURE == "hazard ratio" && !design_only) FOLLOW_UP
  outcome <- if (!design_only) OUTCOME
  if (any(OUTCOME %in% c(EXPOSURE, baseline))) {
    fail('The outcome "', OUTCOME, '" is also the exposure or a baseline column.')
  }
  names <- distinct(EXPOSURE, outcome, timed, baseline, with_rules(loss))
  check_columns(data, names)
  coded <- lapply(setNames(nm = names), function(name) {
    hint <- if (name %in% timed) c("number", "date")[length(timed)]
    code_column(data, name, hint, name %in% outcome)
  })
  kinds <- lapply(coded, `[[`, "kind")
  dated <- intersect(c(EXPOSURE, outcome), names[kinds == "date"])
  if (length(dated)) fail(listing(dated), " holds dates. Make a column of 0 and 1 from it.")
  people <- list2DF(lapply(coded, `[[`, "values"))
  baseline <- setdiff(baseline, c(EXPOSURE, timed))
  people <- mark_inapplicable(people, baseline, baseline)
  people <- restrict(mark_inapplicable(people, setdiff(loss, baseline), baseline), flow)
  write_table(describe_columns(people, kinds), out, "columns.csv")
  people[[EXPOSURE]] <- code_end(people[[EXPOSURE]], EXPOSURE, "exposure", EXPOSED)
  if (!design_only) people[[OUTCOME]] <- code_end(people[[OUTCOME]], OUTCOME, "outcome", EVENT)
  if (!is.null(loss)) people[[OUTCOME]] <- mark_lost(people, data, design_only)
  people
}

analyse <- function(path, out, design_only, flow, results) {
  for (line in ABOUT) say(line)
  check_settings(design_only)
  data <- read_data(path)
  flow$steps <- data.frame(step = "In the file", excluded = 0L, remaining = length(data[[1]]))
  loss <- loss_columns(data, design_only)
  people <- load_people(data, loss, design_only, flow, out)
  covariates <- distinct(COVARIATES, STRATIFY, MATCH)
  main <- list(name = "main", exposure = EXPOSURE, covariates = covariates, loss = loss)
  if (!design_only) {
    main <- c(main, list(outcome = OUTCOME, measure = settle_measure(people, OUTCOME, MEASURE)))
  }
  study <- prepare(people, main, flow)
  report_design(study, out)
  if (design_only) {
    for (text in study$cautions) say("CAUTION: ", text)
    if (CASE_CONTROL) say("Overlap is judged among the controls, so it needs a full run.")
    used <- "even to impute or to leave anyone out"
    if (!is.null(loss)) used <- "only whether it is missing"
    return(say("Design only: the outcome was not used, ", used, "."))
  }
  if (length(FOLLOW_UP) && main$measure != "hazard ratio") {
    caution(study, "The ", main$measure, " takes no account of unequal follow-up.")
  }
  record <- function(rows) {
    results$rows <- rbind(results$rows, rows)
    write_table(results$rows, out, "results.csv")
  }
  record(report_effect(study, main))
  or_why_not("E-value", write_table(e_values(study, main), out, "e_values.csv"))
  if (length(study$staying)) {
    unweighted <- list2env(modifyList(as.list(study), list(staying = NULL, cautions = NULL)))
    record(report_effect(unweighted, modifyList(main, list(name = "without censoring weights"))))
  }
  record(attempt(people, main, name = "crude", covariates = character(), loss = NULL))
  for (name in SUBGROUPS) subgroup(name, people, main, record)
  for (name in names(OTHER_SETS)) record(other_set(name, people, main))
  for (control in NEGATIVE_CONTROLS) record(negative_control(control, people, data, main))
  for (text in PRESPECIFIED) say("Prespecified, and not run by this script: ", text)
}

# An earlier run's results must not pass for this one's.
clear <- function(folders, path) {
  files <- outer(folders, OUTPUTS, file.path)
  is_data <- normalizePath(files, mustWork = FALSE) == normalizePath(path)
  if (any(file_test("-f", folders), is_data)) fail("The results need a folder of their own.")
  unlink(files, expand = FALSE)
}

# Every setting is set afresh, so that none is left over from the outcome before.
use_settings <- function(shared, own) {
  unknown <- setdiff(names(own), SETTINGS)
  if (length(unknown)) fail("In OUTCOMES, ", listing(unknown), " is not the name of a setting.")
  absent <- setdiff(SETTINGS, names(c(shared, own)))
  if (length(absent)) fail("In OUTCOMES, it needs ", listing(absent), ".")
  list2env(c(shared, own), environment(run))
  COLUMNS <<- c(own[["COLUMNS"]], shared[["COLUMNS"]]) # Of two with one name, the first is read.
}

# Its results, and why it stopped if it did.
run_outcome <- function(path, out, design_only, shared = NULL, own = NULL) {
  flow <- new.env()
  results <- new.env()
  dir.create(out, showWarnings = FALSE, recursive = TRUE)
  on.exit({
    if (!is.null(flow$steps)) write_table(flow$steps, out, "flow.csv")
    writeLines(notes, file.path(out, "notes.txt"), useBytes = TRUE)
    notes <<- character()
  })
  tryCatch(
    {
      if (length(shared)) use_settings(shared, own)
      analyse(path, out, design_only, flow, results)
    },
    analysis_error = function(error) {
      results$why <- conditionMessage(error)
      notes <<- c(notes, printable(paste("Stopped.", results$why)))
    }
  )
  results
}

folder_name <- function(number, name) {
  words <- gsub("[^A-Za-z0-9]+", "-", paste("outcome", number, name), perl = TRUE)
  tolower(sub("-$", "", substr(words, 1, 36)))
}

# Each in its own folder. It returns why any stopped.
run_outcomes <- function(path, out, design_only) {
  shared <- mget(intersect(SETTINGS, ls(environment(run))), environment(run))
  on.exit(list2env(shared, environment(run))) # For a second run in the same session.
  earlier <- Filter(dir.exists, list.files(out, FOLDER, full.names = TRUE))
  folders <- file.path(out, folder_name(seq_along(OUTCOMES), names(OUTCOMES)))
  clear(c(out, earlier, folders), path)
  for (folder in earlier) {
    is_empty <- !length(list.files(folder, all.files = TRUE, no.. = TRUE))
    if (is_empty) unlink(folder, recursive = TRUE, expand = FALSE)
  }
  gathered <- stops <- NULL
  for (at in seq_along(OUTCOMES)) {
    name <- names(OUTCOMES)[at]
    say("Outcome ", at, " of ", length(OUTCOMES), ": ", name)
    results <- run_outcome(path, folders[at], design_only, shared, OUTCOMES[[at]])
    rows <- results$rows
    if (length(results$why)) {
      stops <- c(stops, paste0('For "', name, '": ', results$why))
      analysis <- if (length(rows)) "further analyses" else "main"
      rows <- rbind(rows, not_estimated(analysis, results$why))
      notes <<- character()
    }
    if (!design_only) {
      gathered <- rbind(gathered, cbind(outcome = name, rows))
      write_table(gathered, out, "results.csv")
    }
    writeLines("")
  }
  if (!length(stops)) return(NULL)
  count <- paste(length(stops), "of", length(OUTCOMES), "outcomes did not finish.")
  paste(c(count, stops), collapse = " ")
}

run <- function(arguments) {
  paths <- arguments[arguments != "--design-only"]
  if (length(paths) != 2 || any(startsWith(paths, "--"))) {
    fail("Run it as: Rscript analysis.R data.csv OUT [--design-only]")
  }
  if (!file_test("-f", paths[1])) fail("There is no file ", paths[1], ".")
  design_only <- "--design-only" %in% arguments
  if (is.null(OUTCOMES)) {
    clear(paths[2], paths[1])
    why <- run_outcome(paths[1], paths[2], design_only)$why
  } else {
    why <- run_outcomes(paths[1], paths[2], design_only)
  }
  if (length(why)) fail(why)
}

# After source(), call run(c("data.csv", "OUT")) yourself.
if (sys.nframe() == 0) {
  invisible(tryCatch(run(commandArgs(trailingOnly = TRUE)), analysis_error = function(error) {
    message(printable(paste("Stopped.", conditionMessage(error))))
    quit(status = 1)
  }))
}
