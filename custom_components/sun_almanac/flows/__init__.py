"""The dialogs for a place's options and its subentries. `config_flow` adds a place.

- `options` is the menu. It inherits its other steps from `skyline`, `site`, `sunshine`
  and `blind_options`.
- `subentries` has the base classes for one form with a name and a preview. `period`
  builds on them, and so do `window` and `obstacle`, through `directions`.
- `blind` stands apart, since it adds several subentries at once. It shows `blind_form`,
  has `blind_interview` ask for the `blind_details`, and saves a `blind_draft`.
- `dialog`, `forms` and `names` have the screens and fields that they all share.

A flow checks its fields itself, since a selector's own refusal is in English only. An
error is the key of a text in `texts/`. `languages` says how previews are translated.

The map, in `site_map/`, uses some of these checks and drafts too.
"""
