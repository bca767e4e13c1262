"""A place's buildings and trees: their file, their shapes, and what they hide.

A site becomes shade in five steps, of which the last two are in `sky/`:

1. `geojson` and `properties` read a file or the stored option into a `SitePlan`.
   `geojson` also writes it.
2. `layout` puts the plan into metres around the place, and a window into its wall.
   `solids` gives the top edges of each building and tree.
3. `envelope` finds the highest edge in each direction from one eye.
4. `sky/scene` joins an eye, the site and the obstacles, and gives their outline with
   and without leaves.
5. `sky/viewpoint` keeps each window's outline, so that a change of settings redoes only
   the outlines that it touches.
"""
