using BeamReports.Excel.Layout;

namespace BeamReports.Excel.Template;

/// <summary>The filled rows of the template. All of them pass.</summary>
internal static class ExampleRows
{
    private static readonly Text Simple = new("B-1", "Б-1"), Continuous = new("B-2", "Б-2"), Steel = new("B-3", "Б-3");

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
            (Field.Note, new Text("Example: a simple span", "Пример: однопролётная балка")),
        ],
        [
            .. Concrete(Continuous, "6+6", "3Ø20", "2Ø20"), (Field.Permanent, 16),
            (Field.Note, new Text("Example: two spans; see Loads and Segments", "Пример: два пролёта; см. «Нагрузки» и «Участки»")),
        ],
        [
            (Field.Mark, Steel), (Field.Spans, new Text("5+1.5", "5+1,5")), (Field.RightEnd, EndCondition.Free.Keyword()), (Field.Material, "С255"), (Field.Section, "30Б1"),
            (Field.Permanent, 8), (Field.ShortTerm, 6), (Field.Note, new Text("Example: steel, with an overhang; see Joints", "Пример: стальная с консолью; см. «Узлы»")),
        ],
    ];

    private static (Field, object)[][] Loads() =>
    [
        [(Field.Mark, Continuous), (Field.Case, LoadCase.Live.Keyword()), (Field.Type, LoadType.Distributed.Keyword()), (Field.Value, 6)],
        [(Field.Mark, Continuous), (Field.Case, LoadCase.Permanent.Keyword()), (Field.Type, LoadType.Force.Keyword()), (Field.Value, 12), (Field.X, 3)],
    ];

    private static (Field, object)[] Torsion() =>
    [
        (Field.Mark, new Text("T-1", "К-1")), (Field.Shape, HollowShape.Box.Keyword()), (Field.Width, 400), (Field.Height, 600), (Field.Wall, 80),
        (Field.CrackSpacing, 600), (Field.Torque, 8), (Field.Material, "B30"), (Field.Length, 3), (Field.TwistLimit, 0.01),
        (Field.Note, new Text("Example: a cracked box", "Пример: короб с трещинами")),
    ];

    private static (Field, object)[] Concrete(Text mark, string spans, string bottom, string top) =>
    [
        (Field.Mark, mark), (Field.Spans, spans), (Field.Material, "B25"), (Field.Width, 300), (Field.Height, 500), (Field.BottomBars, bottom),
        (Field.BottomBarOffset, 45), (Field.TopBars, top), (Field.TopBarOffset, 45), (Field.Rebar, "A500"), (Field.Stirrups, "2Ø8/150"),
    ];
}
