"""What the status column can say."""

from enum import StrEnum

OK = "ok"


class Flag(StrEnum):
    """Something about a submission that the assistant should look at, gravest first."""

    EXCUSED = "excused"
    NO_SUBMISSION = "no submission"
    EMPTY = "empty file"
    UNREADABLE = "unreadable"
    NOT_A_NOTEBOOK = "not a notebook"
    TOO_LARGE = "too large"
    NEWER_FORMAT = "newer format"
    WRONG_ASSIGNMENT = "wrong assignment"
    NO_OUTPUTS = "no outputs"
    CHANGED = "problem changed"
    CHECKED = "checked early"
    NO_ID = "no ID"
    ID_CHANGED = "ID changed"
    OTHERS_ID = "another's ID"
    SHARED_ID = "shared ID"
    NOT_IN_ROSTER = "not in roster"
    SEVERAL_ATTEMPTS = "several attempts"
    EARLIER_ATTEMPT = "corrected earlier"
    STALE = "stale correction"
    LEFT_OUT = "missed its group"
    UNSAVED = "answers not saved"
    NOT_ENTERED = "answers not entered"
    CELLS_DELETED = "cells deleted"
    ANSWERED_TWICE = "answered twice"
    LATE = "late"
    UNTIMED = "time unknown"
    MATCHES = "matching work"
    RAN_AGAIN = "run again"
    TO_MARK = "to mark by hand"
