# What a run may pass over without a doubt. Anything else that is not read, and whose name or
# content says that it holds a table, leaves the run incomplete.

# Kinds of file that are not tables, whatever they are called.
documents:
  text and slides: [pdf, doc, docx, odt, rtf, pages, md, rst, tex, ppt, pptx, odp, key, msg, eml]
  pictures and film: [png, jpg, jpeg, gif, bmp, tif, tiff, heic, webp, svg, eps, mp4, mov]
  drawings: [dwg, dxf, dwf, dgn, rvt, rfa, ifc, nwd, nwc, skp, 3dm]
  models and calculations: [edb, ebk, e2k, $et, sdb, sbk, s2k, $2k, fdb, f2k, std, r3d, rss, cpt,
                            col, cti, colx, slb, mcdx, xmcd, sm]
  programs and settings: [py, pyc, ipynb, r, m, sh, command, bat, ps1, exe, js, css, yaml, yml, toml, ini,
                          cfg, lnk, url]
  leftovers: [bak, tmp, log, orig]

# A folder, or a file of a kind that is not read, with one of these words in its name.
superseded: [old, older, archive, archives, archived, backup, backups, bak, superseded, superceded,
             obsolete, previous, void, trash]
# These are also in the names of places. They count at a name's end, or before a figure or one of `kept_things`.
also_in_names: [old, older, void]
kept_things: [file, version, v, rev, revision, issue, run, copy, copie, stuff, work, data, draft, calc, design, model,
              export, result, report, job, schedule, table, log, beam, column, slab, wall, footing, force, cylinder, do]

# Folders that hold programs.
software: [venv, node_modules, site-packages, __pycache__, __macosx]

# What an earlier run wrote, by the name before its suffix.
outputs: [report, diff, results, figures, problems, .rccheck-outputs]

# A hidden sheet with one of these words in its name, and no entry twice in a column, feeds
# drop-down lists.
lists: [list, lists, lookup, lookups, dropdown, dropdowns, drop, validation, choices, options,
        picklist, picklists]
