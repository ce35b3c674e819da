# Moves Koha's items between MARC 21 952 and UNIMARC 995.
# Each pair is MARC 21's subfield, then UNIMARC's. Check them against your own framework.
version: 1

fields:
  - name: Koha items
    marc21: "952"
    unimarc: "995"
    subfields:
      a: b  # home library
      b: c  # holding library
      c: e  # shelving location
      d: 5  # date acquired
      g: p  # price
      h: v  # volume or issue
      i: j  # inventory number
      o: k  # call number
      p: f  # barcode
      y: r  # item type
      z: u  # public note
      0: 0  # withdrawn
      1: 2  # lost
      7: o  # not for loan
      8: h  # collection
      9: 9  # item number
    values:
      y: {BK: LIV, CR: REV, VM: DVD}

  - name: Koha's links to authority records
    marc21: "650"
    unimarc: "606"
    action: amend
    subfields: 9=9

terms:
  - {type: carrier, code: vd, term: DVD}
