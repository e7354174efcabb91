source_filename = "paper_6_runtime_bounds.f90"

define i32 @main(i32 %argument.count, ptr %argument.values) nounwind {
entry:
  %.1 = alloca [8 x i8], align 8
  %.17 = alloca [8 x i8], align 8
  %.34 = alloca [8 x i8], align 8
  %.50 = alloca [8 x i8], align 8
  call void @fdl_start(i32 %argument.count, ptr %argument.values)
  br label %loop.2
loop.2:
  %.4 = phi i64 [ 0, %entry ], [ %.14, %body.3 ]
  %.5 = icmp slt i64 %.4, 2
  br i1 %.5, label %body.3, label %done.4
body.3:
  %.8 = mul nsw i64 %.4, 4
  %.9 = getelementptr inbounds i8, ptr %.1, i64 %.8
  %.10 = mul nsw i64 %.4, 4
  %.11 = getelementptr inbounds i8, ptr @.const.2e596d0c02c29db0, i64 %.10
  %.12 = load i32, ptr %.11, align 4
  store i32 %.12, ptr %.9, align 4
  %.14 = add nsw i64 %.4, 1
  br label %loop.2
done.4:
  br label %loop.5
loop.5:
  %.20 = phi i64 [ 0, %done.4 ], [ %.30, %body.6 ]
  %.21 = icmp slt i64 %.20, 2
  br i1 %.21, label %body.6, label %done.7
body.6:
  %.24 = mul nsw i64 %.20, 4
  %.25 = getelementptr inbounds i8, ptr %.17, i64 %.24
  %.26 = mul nsw i64 %.20, 4
  %.27 = getelementptr inbounds i8, ptr @.const.5755186fc478ad99, i64 %.26
  %.28 = load i32, ptr %.27, align 4
  store i32 %.28, ptr %.25, align 4
  %.30 = add nsw i64 %.20, 1
  br label %loop.5
done.7:
  call void @main.s.internal(ptr %.1, ptr %.17)
  br label %loop.8
loop.8:
  %.37 = phi i64 [ 0, %done.7 ], [ %.47, %body.9 ]
  %.38 = icmp slt i64 %.37, 2
  br i1 %.38, label %body.9, label %done.10
body.9:
  %.41 = mul nsw i64 %.37, 4
  %.42 = getelementptr inbounds i8, ptr %.34, i64 %.41
  %.43 = mul nsw i64 %.37, 4
  %.44 = getelementptr inbounds i8, ptr @.const.8e6c6599dc3bfb25, i64 %.43
  %.45 = load i32, ptr %.44, align 4
  store i32 %.45, ptr %.42, align 4
  %.47 = add nsw i64 %.37, 1
  br label %loop.8
done.10:
  br label %loop.11
loop.11:
  %.53 = phi i64 [ 0, %done.10 ], [ %.63, %body.12 ]
  %.54 = icmp slt i64 %.53, 2
  br i1 %.54, label %body.12, label %done.13
body.12:
  %.57 = mul nsw i64 %.53, 4
  %.58 = getelementptr inbounds i8, ptr %.50, i64 %.57
  %.59 = mul nsw i64 %.53, 4
  %.60 = getelementptr inbounds i8, ptr @.const.b9c051e93a367daa, i64 %.59
  %.61 = load i32, ptr %.60, align 4
  store i32 %.61, ptr %.58, align 4
  %.63 = add nsw i64 %.53, 1
  br label %loop.11
done.13:
  call void @main.s.internal(ptr %.34, ptr %.50)
  br label %return.1
return.1:
  call void @fdl_finish()
  ret i32 0
}

define internal void @main.s.internal(ptr %lb, ptr %ub) nounwind {
entry:
  %x6a = alloca [4096 x i8], align 64
  %x6b = alloca [4096 x i8], align 64
  %.107 = alloca [8 x i8], align 8
  %.122 = alloca [8 x i8], align 8
  %total = alloca i32, align 4
  %total.19 = alloca i32, align 4
  %.0 = load i32, ptr %lb, align 4
  %.1 = sext i32 %.0 to i64
  %.2 = getelementptr inbounds i8, ptr %lb, i64 4
  %.3 = load i32, ptr %.2, align 4
  %.4 = sext i32 %.3 to i64
  %.5 = load i32, ptr %ub, align 4
  %.6 = sext i32 %.5 to i64
  %.7 = getelementptr inbounds i8, ptr %ub, i64 4
  %.8 = load i32, ptr %.7, align 4
  %.9 = sext i32 %.8 to i64
  %.10 = sub nsw i64 %.1, 1
  %.11 = sub nsw i64 %.6, %.10
  %.12 = icmp sgt i64 %.11, 0
  %.13 = select i1 %.12, i64 %.11, i64 0
  %.14 = sub nsw i64 %.4, 1
  %.15 = sub nsw i64 %.9, %.14
  %.16 = icmp sgt i64 %.15, 0
  %.17 = select i1 %.16, i64 %.15, i64 0
  %.19 = call i64 @size.product(i64 4, i64 %.13)
  %.20 = call i64 @size.product(i64 %.19, i64 %.17)
  %.21 = icmp sgt i64 %.20, 4096
  br i1 %.21, label %then.1, label %end.2
then.1:
  %.25 = call ptr @fdl_try_allocate(i64 %.20)
  %.26 = icmp ne ptr %.25, null
  br i1 %.26, label %end.4, label %then.3
then.3:
  call void (ptr, ptr, ...) @fdl_fail(ptr @.const.c623b96fde4600c7, ptr @.const.2303d5d0c794bcd5, i64 %.20)
  unreachable
end.4:
  br label %end.2
end.2:
  %.35 = phi ptr [ %.25, %end.4 ], [ %x6a, %entry ]
  %.36 = load i32, ptr %lb, align 4
  %.37 = sext i32 %.36 to i64
  %.38 = getelementptr inbounds i8, ptr %lb, i64 4
  %.39 = load i32, ptr %.38, align 4
  %.40 = sext i32 %.39 to i64
  %.41 = load i32, ptr %ub, align 4
  %.42 = sext i32 %.41 to i64
  %.43 = getelementptr inbounds i8, ptr %ub, i64 4
  %.44 = load i32, ptr %.43, align 4
  %.45 = sext i32 %.44 to i64
  %.46 = sub nsw i64 %.37, 1
  %.47 = sub nsw i64 %.42, %.46
  %.48 = icmp sgt i64 %.47, 0
  %.49 = select i1 %.48, i64 %.47, i64 0
  %.50 = sub nsw i64 %.40, 1
  %.51 = sub nsw i64 %.45, %.50
  %.52 = icmp sgt i64 %.51, 0
  %.53 = select i1 %.52, i64 %.51, i64 0
  %.55 = call i64 @size.product(i64 4, i64 %.49)
  %.56 = call i64 @size.product(i64 %.55, i64 %.53)
  %.57 = icmp sgt i64 %.56, 4096
  br i1 %.57, label %then.5, label %end.6
then.5:
  %.61 = call ptr @fdl_try_allocate(i64 %.56)
  %.62 = icmp ne ptr %.61, null
  br i1 %.62, label %end.8, label %then.7
then.7:
  call void (ptr, ptr, ...) @fdl_fail(ptr @.const.c623b96fde4600c7, ptr @.const.d6c3a58687637b2f, i64 %.56)
  unreachable
end.8:
  br label %end.6
end.6:
  %.71 = phi ptr [ %.61, %end.8 ], [ %x6b, %end.2 ]
  %.72 = mul i64 %.13, %.17
  br label %loop.10
loop.10:
  %.75 = phi i64 [ 0, %end.6 ], [ %.82, %body.11 ]
  %.76 = icmp slt i64 %.75, %.72
  br i1 %.76, label %body.11, label %done.12
body.11:
  %.79 = mul nsw i64 %.75, 4
  %.80 = getelementptr inbounds i8, ptr %.35, i64 %.79
  store i32 2, ptr %.80, align 4
  %.82 = add nsw i64 %.75, 1
  br label %loop.10
done.12:
  %.85 = mul i64 %.49, %.53
  br label %loop.13
loop.13:
  %.88 = phi i64 [ 0, %done.12 ], [ %.99, %body.14 ]
  %.89 = icmp slt i64 %.88, %.85
  br i1 %.89, label %body.14, label %done.15
body.14:
  %.92 = mul nsw i64 %.88, 4
  %.93 = getelementptr inbounds i8, ptr %.71, i64 %.92
  %.94 = mul nsw i64 %.88, 4
  %.95 = getelementptr inbounds i8, ptr %.35, i64 %.94
  %.96 = load i32, ptr %.95, align 4
  %.97 = mul nsw i32 3, %.96
  store i32 %.97, ptr %.93, align 4
  %.99 = add nsw i64 %.88, 1
  br label %loop.13
done.15:
  %.102 = call ptr @fdl_write_unit(ptr @.const.5986d87f9fd63b53, i64 6, ptr @.const.3c786ddaab32b969, i64 10, i32 0)
  %.103 = icmp eq i64 %.13, 0
  %.104 = select i1 %.103, i64 1, i64 %.1
  %.105 = icmp eq i64 %.17, 0
  %.106 = select i1 %.105, i64 1, i64 %.4
  %.108 = trunc i64 %.104 to i32
  store i32 %.108, ptr %.107, align 4
  %.110 = getelementptr inbounds i8, ptr %.107, i64 4
  %.111 = trunc i64 %.106 to i32
  store i32 %.111, ptr %.110, align 4
  call void @fdl_io_items(ptr %.102, i32 0, i64 4, ptr %.107, i64 2)
  %.114 = icmp ne i64 %.49, 0
  %.115 = sub nsw i64 %.49, 1
  %.116 = add nsw i64 %.37, %.115
  %.117 = select i1 %.114, i64 %.116, i64 0
  %.118 = icmp ne i64 %.53, 0
  %.119 = sub nsw i64 %.53, 1
  %.120 = add nsw i64 %.40, %.119
  %.121 = select i1 %.118, i64 %.120, i64 0
  %.123 = trunc i64 %.117 to i32
  store i32 %.123, ptr %.122, align 4
  %.125 = getelementptr inbounds i8, ptr %.122, i64 4
  %.126 = trunc i64 %.121 to i32
  store i32 %.126, ptr %.125, align 4
  call void @fdl_io_items(ptr %.102, i32 0, i64 4, ptr %.122, i64 2)
  store i32 0, ptr %total, align 4
  %.131 = mul i64 %.13, %.17
  br label %loop.16
loop.16:
  %.134 = phi i64 [ 0, %done.15 ], [ %.144, %body.17 ]
  %.135 = icmp slt i64 %.134, %.131
  br i1 %.135, label %body.17, label %done.18
body.17:
  %.138 = load i32, ptr %total, align 4
  %.139 = mul nsw i64 %.134, 4
  %.140 = getelementptr inbounds i8, ptr %.35, i64 %.139
  %.141 = load i32, ptr %.140, align 4
  %.142 = add i32 %.138, %.141
  store i32 %.142, ptr %total, align 4
  %.144 = add nsw i64 %.134, 1
  br label %loop.16
done.18:
  %.147 = load i32, ptr %total, align 4
  %.148 = sext i32 %.147 to i64
  call void @fdl_write_integer(ptr %.102, i64 %.148, i32 4)
  store i32 0, ptr %total.19, align 4
  %.152 = mul i64 %.49, %.53
  br label %loop.20
loop.20:
  %.155 = phi i64 [ 0, %done.18 ], [ %.165, %body.21 ]
  %.156 = icmp slt i64 %.155, %.152
  br i1 %.156, label %body.21, label %done.22
body.21:
  %.159 = load i32, ptr %total.19, align 4
  %.160 = mul nsw i64 %.155, 4
  %.161 = getelementptr inbounds i8, ptr %.71, i64 %.160
  %.162 = load i32, ptr %.161, align 4
  %.163 = add i32 %.159, %.162
  store i32 %.163, ptr %total.19, align 4
  %.165 = add nsw i64 %.155, 1
  br label %loop.20
done.22:
  %.168 = load i32, ptr %total.19, align 4
  %.169 = sext i32 %.168 to i64
  call void @fdl_write_integer(ptr %.102, i64 %.169, i32 4)
  %.171 = call i32 @fdl_io_end(ptr %.102, ptr null, i64 0)
  br label %return.9
return.9:
  br i1 %.57, label %then.23, label %end.24
then.23:
  call void @free(ptr %.71)
  br label %end.24
end.24:
  br i1 %.21, label %then.25, label %end.26
then.25:
  call void @free(ptr %.35)
  br label %end.26
end.26:
  ret void
}

define internal i64 @size.product(i64 %x, i64 %y) nounwind {
entry:
  %.0 = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %x, i64 %y)
  %.1 = extractvalue { i64, i1 } %.0, 1
  %.2 = extractvalue { i64, i1 } %.0, 0
  %.3 = select i1 %.1, i64 9223372036854775807, i64 %.2
  ret i64 %.3
}

@.const.2e596d0c02c29db0 = private unnamed_addr constant [2 x i32] [i32 -1, i32 2], align 4
@.const.5755186fc478ad99 = private unnamed_addr constant [2 x i32] [i32 3, i32 4], align 4
@.const.8e6c6599dc3bfb25 = private unnamed_addr constant [8 x i8] zeroinitializer, align 4
@.const.b9c051e93a367daa = private unnamed_addr constant [2 x i32] [i32 0, i32 9], align 4
@.const.c623b96fde4600c7 = private unnamed_addr constant [29 x i8] c"paper_6_runtime_bounds.f90:9\00", align 1
@.const.2303d5d0c794bcd5 = private unnamed_addr constant [62 x i8] c"'x6a' is too large: there is no memory for %lld bytes or more\00", align 1
@.const.d6c3a58687637b2f = private unnamed_addr constant [62 x i8] c"'x6b' is too large: there is no memory for %lld bytes or more\00", align 1
@.const.3c786ddaab32b969 = private unnamed_addr constant [10 x i8] c"(*(1x,i0))", align 1
@.const.5986d87f9fd63b53 = private unnamed_addr constant [30 x i8] c"paper_6_runtime_bounds.f90:12\00", align 1

declare void @fdl_start(i32, ptr) nounwind
declare void @fdl_finish() nounwind
declare { i64, i1 } @llvm.smul.with.overflow.i64(i64, i64) nounwind readnone willreturn
declare noalias ptr @fdl_try_allocate(i64) nounwind
declare void @fdl_fail(ptr, ptr, ...) cold noreturn nounwind
declare ptr @fdl_write_unit(ptr, i64, ptr, i64, i32) nounwind
declare void @fdl_io_items(ptr, i32, i64, ptr, i64) nounwind
declare void @fdl_write_integer(ptr, i64, i32) nounwind
declare i32 @fdl_io_end(ptr, ptr, i64) nounwind
declare void @free(ptr) nounwind
