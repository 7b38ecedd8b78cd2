using BeamReports.Excel.Layout;

namespace BeamReports.Excel.Template;

/// <summary>The filled rows of the template. All of them pass.</summary>
internal static class ExampleRows
{
    // No real beam has such a mark, so an example's load or segment that is left behind is an error and not part of that beam.
    private static readonly Text Simple = new("Example-1", "Пример-1"), Continuous = new("Example-2", "Пример-2"), Steel = new("Example-3", "Пример-3");

    public static (Field, object)[][] Of(SheetLayout layout) =>
        layout == SheetLayout.Beams ? Beams()
        : layout == SheetLayout.Loads ? Loads()
        : layout == SheetLayout.Joints ? [[(Field.Mark, Steel), (Field.X, 5), (Field.Type, JointType.Spring.Keyword()), (Field.Value, 20_000)]]
        : layout == SheetLayout.Segments ? [[(Field.Mark, Continuous), (Field.X, 4.2), (Field.EndX, 7.8), (Field.TopBars, "4Ø20")]]
        : [Torsion()];

    private static (Field, object)[][] Beams() =>
    [
        [
            .. Concrete(Simple, "6", "3Ø22", "2Ø12"), (Field.Permanent, 14), (Field.LongTerm, 3), (Field.ShortTerm, 6),
            (Field.Note, new Text("A simple span", "Однопролётная балка")),
        ],
        [
            .. Concrete(Continuous, "6+6", "3Ø20", "2Ø20"), (Field.Permanent, 16),
            (Field.Note, new Text("Two spans; see Loads and Segments", "Два пролёта; см. «Нагрузки» и «Участки»")),
        ],
        [
            (Field.Mark, Steel), (Field.Spans, new Text("5+1.5", "5+1,5")), (Field.RightEnd, EndCondition.Free.Keyword()), (Field.Material, "С255"), (Field.Section, "30Б1"),
            (Field.Permanent, 8), (Field.ShortTerm, 6), (Field.Note, new Text("Steel, with an overhang; see Joints", "Стальная с консолью; см. «Узлы»")),
        ],
    ];

    private static (Field, object)[][] Loads() =>
    [
        [(Field.Mark, Continuous), (Field.Case, LoadCase.Live.Keyword()), (Field.Type, LoadType.Distributed.Keyword()), (Field.Value, 6)],
        [(Field.Mark, Continuous), (Field.Case, LoadCase.Permanent.Keyword()), (Field.Type, LoadType.Force.Keyword()), (Field.Value, 12), (Field.X, 3)],
    ];

    private static (Field, object)[] Torsion() =>
    [
        (Field.Mark, new Text("Example-4", "Пример-4")), (Field.Shape, HollowShape.Box.Keyword()), (Field.Width, 400), (Field.Height, 600), (Field.Wall, 80),
        (Field.CrackSpacing, 600), (Field.Torque, 8), (Field.Material, "B30"), (Field.Length, 3), (Field.TwistLimit, 0.01),
        (Field.Note, new Text("A cracked box", "Короб с трещинами")),
    ];

    private static (Field, object)[] Concrete(Text mark, string spans, string bottom, string top) =>
    [
        (Field.Mark, mark), (Field.Spans, spans), (Field.Material, "B25"), (Field.Width, 300), (Field.Height, 500), (Field.BottomBars, bottom),
        (Field.BottomBarOffset, 45), (Field.TopBars, top), (Field.TopBarOffset, 45), (Field.Rebar, "A500"), (Field.Stirrups, "2Ø8/150"),
    ];
}
