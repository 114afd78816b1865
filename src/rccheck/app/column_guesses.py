"""Best guesses for the columns that are not read, which the user has yet to confirm."""

from rccheck.app.column_menus import UNREAD, Pick
from rccheck.app.looking import SheetView


def with_guesses(view: SheetView, picks: list[Pick]) -> list[Pick]:
    """The picks, with a likely meaning for each unread column that has one."""
    layout, guessed = view.layout, list(picks)
    for index, header in enumerate(layout.headers):
        if picks[index].name != UNREAD or index in layout.ignored:
            continue
        if not view.reader and (meaning := layout.meanings.get(index)):
            guessed[index] = Pick(meaning.name, meaning.part, meaning.zone)
        else:
            taken = {pick.name for pick in guessed}
            guessed[index] = Pick(layout.vocabulary.suggestion(header, taken))
    return guessed
