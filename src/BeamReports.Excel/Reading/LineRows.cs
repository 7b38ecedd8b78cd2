using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <summary>Makes loads, joints and segments of their rows. Each is null where its row has an error.</summary>
internal static class LineRows
{
    public static Load? Load(Row row)
    {
        LoadCase? loadCase = row.Word(Field.Case, Choices.Cases.Read);
        LoadType? type = row.Word(Field.Type, Choices.LoadTypes.Read);
        var load = new Load(loadCase ?? default, type ?? default, Value(row, Field.Value, type?.DefaultUnit()) ?? 0)
        {
            Origin = row.Origin,
            EndValue = Value(row, Field.EndValue, type?.DefaultUnit()),
            X = row.Number(Field.X),
            EndX = row.Number(Field.EndX),
            LoadFactor = row.Number(Field.LoadFactor),
            CombinationFactor = row.Number(Field.CombinationFactor) ?? 1,
        };
        row.Require(Field.Case, Field.Type, Field.Value);
        return row.HasErrors ? null : load;
    }

    public static Joint? Joint(Row row)
    {
        JointType? type = row.Word(Field.Type, Choices.JointTypes.Read);
        var joint = new Joint(type ?? default, row.Number(Field.X) ?? 0, Value(row, Field.Value, type?.DefaultUnit()) ?? 0) { Origin = row.Origin };
        row.Require(type is null or JointType.Hinge ? [Field.X, Field.Type] : [Field.X, Field.Value]);
        return row.HasErrors ? null : joint;
    }

    public static Segment? Segment(Row row)
    {
        var segment = new Segment(row.Number(Field.X) ?? 0, row.Number(Field.EndX) ?? 0)
        {
            Origin = row.Origin,
            Section = MemberRows.Section(row, field => row.Number(field)),
            Foundation = row.Number(Field.Foundation),
        };
        row.Require(Field.X, Field.EndX);
        foreach (Field field in new[] { Field.BottomBars, Field.TopBars, Field.Stirrups, Field.Foundation }.Where(field => row[field].IsDash))
        {
            row.Error(field, new(
                "a dash may mean “none here” or “as in the beam”. Write 0 for none, or clear the cell.",
                "прочерк может означать и «здесь нет», и «как у балки». Напишите 0, если нет, или очистите ячейку."));
        }

        return row.HasErrors ? null : segment;
    }

    /// <param name="unit">Null where the row's type is not known; the cell is then only searched for faults.</param>
    private static double? Value(Row row, Field field, Unit? unit) => unit is not null
        ? row.Number(field, unit)
        : row.Quantity(field, (column, cell) => new Parsed<double?>(null, cell.IsNumber ? null : column.Notation.Read(cell.Shown).Error));
}
