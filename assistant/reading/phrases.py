"""Finds the vocabulary's phrases in a message, through compounds and typos."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from assistant.reading.language import word_counts
from assistant.reading.text import Stretch, Text, Word, fold, words_of
from corpus.source import Language
from corpus.vocabulary import Term, terms

_STAR = "ʘ"  # stands for `*` while a phrase is split into words, as it counts as a letter
_SHORTEST_TYPO, _TWO_TYPOS_FROM, _LONGEST_WORD = 5, 10, 40
_MOST_REPEATS = 30
"""Of one phrase. Later stages compare every mention with every other."""
_LABEL_AND_NUMBER = re.compile(r"([^\W\d_]+)(\d+)")


@dataclass(frozen=True)
class Mention(Stretch):
    term: Term
    weight: tuple[int, int]
    """Its words and its literal letters: the weightier of two rivals wins."""


def _spelling(word: str) -> str:
    """One spelling for Größe and Groesse."""
    return re.sub(r"(?<=[aou])(?<!qu)e", "", word.replace("ß", "ss"))


class _Lexicon:
    def __init__(self, vocabulary: Sequence[Term]) -> None:
        self.by_first_word: dict[str, list[tuple[tuple[str, ...], Term]]] = defaultdict(list)
        self.patterns: set[str] = set()
        self.labels: set[str] = set()
        for term in vocabulary:
            words = words_of(fold(term.phrase).replace("*", _STAR))
            pattern = tuple(_spelling(word.text).replace(_STAR, "*") for word in words)
            if pattern:
                self.by_first_word[pattern[0]].append((pattern, term))
                self.patterns.update(pattern)
                if term.sense == "slot" or term.name == "size_word":
                    self.labels.add(pattern[-1])
        self.infixes = [p for p in self.patterns if p[0] == "*" == p[-1]]
        self.stems: dict[str, list[str]] = defaultdict(list)
        for stem in sorted({p.strip("*") for p in self.patterns}):
            if len(stem) >= _SHORTEST_TYPO:
                self.stems[stem[0]].append(stem)

    def fitting(self, word: str) -> frozenset[str]:
        forms = [word, *(f"{word[:n]}*" for n in range(1, len(word) + 1))]
        forms += [f"*{word[n:]}" for n in range(len(word))]
        inside = (infix for infix in self.infixes if infix[1:-1] in word)
        return frozenset((*self.patterns.intersection(forms), *inside))

    def corrected(self, word: str) -> str | None:
        allowed = 2 if len(word) >= _TWO_TYPOS_FROM else 1
        stems = self.stems.get(word[0], [])
        found = process.extractOne(word, stems, scorer=OSA.distance, score_cutoff=allowed)
        if found is None:
            return None
        # In a short word, one other letter usually makes another word: "house" is not "horse".
        is_other_word = len(word) < 7 and len(word) == len(found[0]) and set(word) != set(found[0])
        return None if is_other_word else found[0]


@cache
def _lexicon() -> _Lexicon:
    return _Lexicon([term for term in terms() if term.name != "filler"])


@lru_cache(maxsize=50_000)
def _patterns_for(word: str) -> frozenset[str]:
    lexicon, spelt = _lexicon(), _spelling(word[:_LONGEST_WORD])
    fitting = lexicon.fitting(spelt)
    is_known = any(len(pattern.strip("*")) * 2 >= len(word) for pattern in fitting)
    if is_known or len(word) < _SHORTEST_TYPO or not word.isalpha():
        return fitting
    if any(word in counts for counts in word_counts().values()):
        return fitting
    corrected = lexicon.corrected(spelt)
    return fitting | lexicon.fitting(corrected) if corrected else fitting


def separate_labels(text: Text) -> Text:
    """Splits `i30` and `fs1.4` into label and number, but leaves `n1` and `IP65` whole."""
    lexicon = _lexicon()
    words: list[Word] = []
    for word in text.words:
        glued = _LABEL_AND_NUMBER.fullmatch(word.text)
        if glued and word.text not in lexicon.patterns and _spelling(glued[1]) in lexicon.labels:
            middle = word.start + len(glued[1])
            words += [Word(word.start, middle, glued[1]), Word(middle, word.end, glued[2])]
        else:
            words.append(word)
    separated = Text(text.original, text.folded)
    separated.words = words
    return separated


def find_mentions(text: Text) -> list[Mention]:
    """Every phrase that occurs, rivals included. None runs across the end of a clause."""
    words = text.words
    fitting = [_patterns_for(word.text) for word in words]
    found = []
    repeats: Counter[Term] = Counter()
    for first, patterns in enumerate(fitting):
        for pattern, term in _starting_with(patterns):
            last = first + len(pattern) - 1
            if last >= len(words) or any(
                p not in fitting[first + n] for n, p in enumerate(pattern)
            ):
                continue
            repeats[term] += 1
            is_whole = first == last or text.clause(words[first]) == text.clause(words[last])
            if is_whole and repeats[term] <= _MOST_REPEATS:
                weight = (len(pattern), sum(len(p.strip("*")) for p in pattern))
                found.append(Mention(words[first].start, words[last].end, term, weight))
    return found


def _starting_with(patterns: Collection[str]) -> Iterator[tuple[tuple[str, ...], Term]]:
    for pattern in sorted(patterns):
        yield from _lexicon().by_first_word.get(pattern, ())


def weightiest(mentions: Sequence[Mention]) -> list[Mention]:
    """Those that no weightier one overlaps, each meaning once, in the order of the text."""
    kept: list[Mention] = []
    seen = set()
    for mention in sorted(mentions, key=lambda m: m.weight, reverse=True):
        meaning = (mention.start, mention.term.sense, mention.term.name, mention.term.option)
        beaten = any(k.weight > mention.weight and k.overlaps(mention) for k in kept)
        if not beaten and meaning not in seen:
            seen.add(meaning)
            kept.append(mention)
    return sorted(kept, key=lambda m: m.start)


@cache
def _fillers(language: Language | None) -> frozenset[str]:
    listed = (term for term in terms() if term.name == "filler")
    return frozenset(fold(term.phrase) for term in listed if language in (None, term.language))


def is_filler(word: str, language: Language | None = None) -> bool:
    """Whether it is one of the small words that carry no subject."""
    return word in _fillers(language)


def is_false_friend(text: Text, mention: Mention, language: Language) -> bool:
    """Italian "a" is no article, German "was" no past tense, and "old" has no "Öl" in it."""
    term = mention.term
    if term.language == language:
        return False
    word, counts = text.folded[mention.start : mention.end], word_counts()
    is_native = counts[language][word] > 0 and counts[term.language][word] == 0
    return is_filler(fold(term.phrase), language) or ("*" in term.phrase and is_native)
