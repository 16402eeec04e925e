export const TREES =
  'Alder Ash Aspen Beech Birch Cedar Elm Hazel Holly Larch Lime Oak Pine Rowan Willow Yew'.split(
    ' ',
  );
