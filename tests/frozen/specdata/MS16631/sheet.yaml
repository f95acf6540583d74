# yaml-language-server: $schema=../sheet.schema.json
format: 1
name: MS16631
revision: E
date: 2012-03-14
title: Ring, retaining, internal, beveled (tapered section type)
ring: internal beveled retaining ring
keywords: [bevel, bevelled, tapered]
reading: The figures are model-read from damaged copies, and nobody has checked them against the official documents.
mounts_on: bore
shape: tapered
bevel_degrees: 15
classification: Type III, Class 1 of MIL-R-21248
use: >-
  The ring makes a shoulder inside a housing. Its outer edge is beveled and bears on a matching groove wall, so as it
  springs outward it wedges against the retained part and takes up end play.
warnings:
  - Squeeze the ring no more than it takes to enter the bore. An over-contracted ring fails.
limits_of_use:
  - The formulas do not hold for brittle groove materials such as cast iron.
  - The formulas assume that the ring itself does not fail in compression.
notes:
  - Revision E replaces revision D of 17 May 1989.
  - Rings are bought to this sheet together with MIL-R-21248. Where the sheet and a document it cites disagree, the sheet rules.
  - A part number is MS16631 and a dash number from Table III. At size 10.000 the first digit does not give the finish, so look numbers up and do not decode them.
  - The groove is narrower than the ring's thickness T on purpose, because only the beveled edge U enters it.

sources:
  sheet: {title: "MS16631E, our copy"}
  page-4: {title: "MS16631E page 4, second copy", url: "https://fasteningdevices.emilspec.com/MS16631/page04.html"}
  page-10: {title: "MS16631E page 10, second copy", url: "https://fasteningdevices.emilspec.com/MS16631/page10.html"}
  MS16625: {title: MS16625, url: "https://fasteningdevices.emilspec.com/MS16625/page10.html"}
  MS16629: {title: MS16629, url: "https://fasteningdevices.emilspec.com/MS16629/page06.html"}
  MS16630: {title: MS16630, url: "https://fasteningdevices.emilspec.com/MS16630/page06.html"}
  MS16630C: {title: MS16630C, url: "http://m.mydoc123.com/p-696024.html"}
  MS3216D: {title: MS3216D, url: "http://www.mydoc123.com/p-693824.html"}
  MS3217: {title: "MS3217B, our copy"}
  vendor: {title: "American Ring, MS16631-1102", url: "http://www.americanring.com/products/snap-ring.aspx?item=MS16631-1102&units=metric"}

references:
  MIL-R-21248: Procurement of retaining rings
  ASTM A568/A568M, ASTM A684/A684M: Carbon spring steel
  AMS 5520: Corrosion-resistant steel
  ASTM B194: Beryllium copper
  SAE AMS-QQ-P-416, ASTM B696: Cadmium plate
  ASTM B633, ASTM B695: Zinc coat
  MIL-DTL-16232: Phosphate coat
  SAE AMS2700: Passivation

materials:
  carbon_steel:
    name: carbon steel
    specification: Spring steel, grades 1060 to 1095 (UNS G10600 to G10950), to ASTM A568/A568M or ASTM A684/A684M
    keywords: [spring]
  cres:
    name: corrosion-resistant steel
    specification: UNS S15700, to AMS 5520
    keywords: [stainless, cres, ss, sst]
  beryllium_copper:
    name: beryllium copper
    specification: Alloy 170 (UNS C17000) or 172 (UNS C17200), to ASTM B194
    keywords: [becu, cube]

variants:
  cadmium:
    material: carbon_steel
    finish: cadmium plate
    finish_specification: SAE AMS-QQ-P-416 Type II Class 3, or ASTM B696 Type II Class 5
    keywords: [cad, plated]
    thickness_allowance: applies
  zinc:
    material: carbon_steel
    finish: zinc coat
    finish_specification: ASTM B633 Type II Class Fe/Zn5, or ASTM B695 Type II Class 5
    keywords: [zn, plated, coated]
    thickness_allowance: applies
  phosphate:
    material: carbon_steel
    finish: phosphate coat
    finish_specification: MIL-DTL-16232 Type Z Class 2
    keywords: [phos, phosphated, coated]
    thickness_allowance: unstated
  cres:
    material: cres
    finish: passivated
    finish_specification: Cleaned, descaled and passivated to SAE AMS2700
    thickness_allowance: applies
  beryllium_copper:
    material: beryllium_copper

thickness_allowance: .002
harsh_service:
  material: cres
  conditions:
    food: in food-processing machinery
    fuel: in a fuel or lubrication system
    hot: above 450 °F (233 °C)

dimensions:
  title: Table I. Dimensions
  columns:
    H: {name: Bore diameter, role: size, limit: reference}
    mm: {name: Bore diameter as listed in mm, role: size_mm, limit: reference, unit: mm, places: 1}
    D: {name: Free diameter, role: free_diameter}
    B: {name: Lug height, role: lug_height}
    E: {name: Large section height, role: large_section}
    J: {name: Small section height, role: small_section}
    U:
      name: Thickness at beveled edge
      role: edge_thickness
      note: U and the 15° bevel serve to locate the groove. They are not inspected.
    T:
      name: Thickness
      role: thickness
      note: Listed for unplated rings. Plated and corrosion-resistant rings may be .002 thicker.
    G: {name: Groove diameter, role: groove_diameter}
    W: {name: Groove width, role: groove_width}
    K: {name: Gap width, role: seated_gap, limit: min, note: With the ring seated in its groove. For design reference.}
    C:
      name: Clearance diameter
      role: clearance
      limit: max
      places: 2
      note: The opening left while the ring is sprung into the bore, before it reaches the groove. For design reference.
    O: {name: Take-up, limit: max, note: The end play that the ring can take up.}
    R: {name: Corner radius of retained part, role: corner_radius, limit: max}
    CH: {name: Chamfer of retained part, role: corner_chamfer, limit: max}

tolerances:
  standing: inferred
  reason: Each tolerance is a merged cell, and our copy keeps only the row where its label fell. The sizes it covers are model-inferred.
  source: sheet
dash_numbers: {title: Table III. Dash numbers}
substitutions: {title: Table IV. Inactive numbers and their substitutes, material: carbon steel}

tables:
  hardness:
    title: Table II. Hardness
    symbol: hardness
    name: Hardness
    role: hardness
    unit: text
    note: Test on the heaviest scale whose indentation is at most a fifth of the section's width.
    columns: {carbon_steel: [carbon_steel], cres: [cres], beryllium_copper: [beryllium_copper]}
  limit-loads:
    title: Table V. Limit loads
    symbol: P_L
    name: Limit load at the largest corner
    role: limit_load
    unit: lbf
    places: 0
    note: Based on a working stress of 250000 psi in steel and 180000 psi in beryllium copper. A lower groove wall load overrides it.
    columns: {steel: [carbon_steel, cres], beryllium_copper: [beryllium_copper]}
  shear-strength:
    title: Shear strength of the ring
    symbol: X
    name: Ultimate shear strength
    unit: psi
    places: 0
    columns: {steel: [carbon_steel, cres], beryllium_copper: [beryllium_copper]}
  runout:
    title: Groove runout
    symbol: FIM
    name: Groove runout to the bore
    role: runout
    limit: max
    note: Full indicator movement between groove and bore.
    standing: inferred
    reason: The value shares a merged cell with the tolerance of G. The sizes it covers are model-inferred.
    source: sheet
  groove-radius:
    title: Groove bottom radius
    symbol: r
    name: Groove bottom radius
    role: groove_radius
    limit: max

relations:
  - {rule: H < G < D, meaning: the groove lies between the bore and the free ring}
  - {rule: U < W < T, meaning: "the groove takes the beveled edge, not the full thickness"}
  - {rule: J < E, meaning: the section tapers}
  - {rule: abs(O - (G - H)/4*tan(15*degree)) <= .001*inch, meaning: take-up is half the groove depth times tan 15°}
  - {rule: 0*inch < H - 2*B - C <= .06*inch, meaning: the clearance is just under the bore less two lugs}
  - {rule: .75*R <= CH <= .83*R, meaning: the chamfer is about 0.8 of the radius}
  - {rule: G_max - G < (G - H)/4, meaning: the tolerance of G is under half the groove depth}
  - {rising: [P_L], meaning: larger rings have higher limit loads}
  - {same_ring: [D, B, E, J, T], meaning: sizes that share a dash number share a ring}
  - same_ring: [R, CH]
    meaning: one ring allows one corner
    except: {2.047: Kept as printed and flagged doubtful.}
  - rising: [B]
    meaning: lugs do not shrink as rings grow
    except: {1.653: Kept as printed and flagged doubtful.}
