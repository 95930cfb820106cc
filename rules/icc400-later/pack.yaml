id: icc400-later
title: ICC 400-2007 chapter 3, as changed by an excerpt of section 304 from a later edition
cite: ICC 400 later-edition excerpt
extends: icc400-2007
caution: >-
  The excerpt runs from 304.2.2.2 to 304.3.3, and its year is unconfirmed. Everything else is the 2007 text, and each
  finding says which it rests on. ICC has published 2012, 2017 and 2022 editions, and 2022 changed notching, fasteners,
  settling devices and the thermal tables. Your jurisdiction may have adopted another edition.
outside:
  - Whatever the later edition changed outside the excerpt.
