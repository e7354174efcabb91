source_filename = "paper_7_assumed_shape.f90"

define i32 @main(i32 %argument.count, ptr %argument.values) nounwind {
entry:
  %a = alloca [96 x i8], align 16
  %x7.descriptor = alloca [96 x i8], align 16
  %y.descriptor = alloca [96 x i8], align 16
  call void @fdl_start(i32 %argument.count, ptr %argument.values)
  br label %loop.2
loop.2:
  %.4 = phi i64 [ 0, %entry ], [ %.11, %body.3 ]
  %.5 = icmp slt i64 %.4, 24
  br i1 %.5, label %body.3, label %done.4
body.3:
  %.8 = mul nsw i64 %.4, 4
  %.9 = getelementptr inbounds i8, ptr %a, i64 %.8
  store float 0.0, ptr %.9, align 4
  %.11 = add nsw i64 %.4, 1
  br label %loop.2
done.4:
  %.15 = getelementptr i8, ptr %x7.descriptor, i64 16
  store i32 20240719, ptr %.15, align 4
  %.17 = getelementptr i8, ptr %x7.descriptor, i64 20
  store i8 3, ptr %.17, align 1
  %.19 = getelementptr i8, ptr %x7.descriptor, i64 21
  store i8 27, ptr %.19, align 1
  %.21 = getelementptr i8, ptr %x7.descriptor, i64 22
  store i8 0, ptr %.21, align 1
  %.23 = getelementptr i8, ptr %x7.descriptor, i64 23
  store i8 0, ptr %.23, align 1
  %.25 = getelementptr i8, ptr %x7.descriptor, i64 24
  store i64 1, ptr %.25, align 8
  %.27 = getelementptr i8, ptr %x7.descriptor, i64 32
  store i64 2, ptr %.27, align 8
  %.29 = getelementptr i8, ptr %x7.descriptor, i64 40
  store i64 4, ptr %.29, align 8
  %.31 = getelementptr i8, ptr %x7.descriptor, i64 48
  store i64 1, ptr %.31, align 8
  %.33 = getelementptr i8, ptr %x7.descriptor, i64 56
  store i64 3, ptr %.33, align 8
  %.35 = getelementptr i8, ptr %x7.descriptor, i64 64
  store i64 8, ptr %.35, align 8
  %.37 = getelementptr i8, ptr %x7.descriptor, i64 72
  store i64 1, ptr %.37, align 8
  %.39 = getelementptr i8, ptr %x7.descriptor, i64 80
  store i64 4, ptr %.39, align 8
  %.41 = getelementptr i8, ptr %x7.descriptor, i64 88
  store i64 24, ptr %.41, align 8
  store ptr %a, ptr %x7.descriptor, align 8
  %.44 = getelementptr i8, ptr %x7.descriptor, i64 8
  store i64 4, ptr %.44, align 8
  call void @main.s.internal(ptr %x7.descriptor)
  %.47 = getelementptr i8, ptr %a, i64 16
  %.49 = getelementptr i8, ptr %y.descriptor, i64 16
  store i32 20240719, ptr %.49, align 4
  %.51 = getelementptr i8, ptr %y.descriptor, i64 20
  store i8 3, ptr %.51, align 1
  %.53 = getelementptr i8, ptr %y.descriptor, i64 21
  store i8 27, ptr %.53, align 1
  %.55 = getelementptr i8, ptr %y.descriptor, i64 22
  store i8 0, ptr %.55, align 1
  %.57 = getelementptr i8, ptr %y.descriptor, i64 23
  store i8 0, ptr %.57, align 1
  %.59 = getelementptr i8, ptr %y.descriptor, i64 24
  store i64 1, ptr %.59, align 8
  %.61 = getelementptr i8, ptr %y.descriptor, i64 32
  store i64 2, ptr %.61, align 8
  %.63 = getelementptr i8, ptr %y.descriptor, i64 40
  store i64 4, ptr %.63, align 8
  %.65 = getelementptr i8, ptr %y.descriptor, i64 48
  store i64 1, ptr %.65, align 8
  %.67 = getelementptr i8, ptr %y.descriptor, i64 56
  store i64 2, ptr %.67, align 8
  %.69 = getelementptr i8, ptr %y.descriptor, i64 64
  store i64 -16, ptr %.69, align 8
  %.71 = getelementptr i8, ptr %y.descriptor, i64 72
  store i64 1, ptr %.71, align 8
  %.73 = getelementptr i8, ptr %y.descriptor, i64 80
  store i64 4, ptr %.73, align 8
  %.75 = getelementptr i8, ptr %y.descriptor, i64 88
  store i64 24, ptr %.75, align 8
  store ptr %.47, ptr %y.descriptor, align 8
  %.78 = getelementptr i8, ptr %y.descriptor, i64 8
  store i64 4, ptr %.78, align 8
  call void @main.t.internal(ptr %y.descriptor)
  %.81 = call ptr @fdl_write_unit(ptr @.const.fbe7a9e3cae12fb3, i64 6, ptr @.const.a7cd716861e17516, i64 12, i32 0)
  br label %loop.5
loop.5:
  %.84 = phi i64 [ 0, %done.4 ], [ %.91, %body.6 ]
  %.85 = icmp slt i64 %.84, 3
  br i1 %.85, label %body.6, label %done.7
body.6:
  %.88 = mul nsw i64 %.84, 8
  %.89 = getelementptr inbounds i8, ptr %a, i64 %.88
  call void @fdl_io_items(ptr %.81, i32 1, i64 4, ptr %.89, i64 1)
  %.91 = add nsw i64 %.84, 1
  br label %loop.5
done.7:
  %.94 = call i32 @fdl_io_end(ptr %.81, ptr null, i64 0)
  br label %return.1
return.1:
  call void @fdl_finish()
  ret i32 0
}

define internal void @main.s.internal(ptr %x7) nounwind {
entry:
  %.42 = alloca [12 x i8], align 16
  %.3 = getelementptr inbounds i8, ptr %x7, i64 32
  %.4 = load i64, ptr %.3, align 8
  %.6 = icmp sgt i64 %.4, 0
  %.7 = select i1 %.6, i64 %.4, i64 0
  %.10 = getelementptr inbounds i8, ptr %x7, i64 56
  %.11 = load i64, ptr %.10, align 8
  %.13 = icmp sgt i64 %.11, 0
  %.14 = select i1 %.13, i64 %.11, i64 0
  %.17 = getelementptr inbounds i8, ptr %x7, i64 80
  %.18 = load i64, ptr %.17, align 8
  %.20 = icmp sgt i64 %.18, 0
  %.21 = select i1 %.20, i64 %.18, i64 0
  %.28 = call ptr @fdl_write_unit(ptr @.const.93d3faa5b437cf22, i64 6, ptr @.const.3c786ddaab32b969, i64 10, i32 0)
  call void @fdl_io_items(ptr %.28, i32 0, i64 4, ptr @.const.eece4f88d1014c78, i64 3)
  %.30 = icmp ne i64 %.7, 0
  %.31 = sub nsw i64 %.7, 1
  %.32 = add nsw i64 1, %.31
  %.33 = select i1 %.30, i64 %.32, i64 0
  %.34 = icmp ne i64 %.14, 0
  %.35 = sub nsw i64 %.14, 1
  %.36 = add nsw i64 1, %.35
  %.37 = select i1 %.34, i64 %.36, i64 0
  %.38 = icmp ne i64 %.21, 0
  %.39 = sub nsw i64 %.21, 1
  %.40 = add nsw i64 1, %.39
  %.41 = select i1 %.38, i64 %.40, i64 0
  %.43 = trunc i64 %.33 to i32
  store i32 %.43, ptr %.42, align 4
  %.45 = getelementptr inbounds i8, ptr %.42, i64 4
  %.46 = trunc i64 %.37 to i32
  store i32 %.46, ptr %.45, align 4
  %.48 = getelementptr inbounds i8, ptr %.42, i64 8
  %.49 = trunc i64 %.41 to i32
  store i32 %.49, ptr %.48, align 4
  call void @fdl_io_items(ptr %.28, i32 0, i64 4, ptr %.42, i64 3)
  %.52 = call i32 @fdl_io_end(ptr %.28, ptr null, i64 0)
  br label %return.1
return.1:
  ret void
}

define internal void @main.t.internal(ptr %y) nounwind {
entry:
  %.35 = alloca [12 x i8], align 16
  %.56 = alloca [12 x i8], align 16
  %.0 = load ptr, ptr %y, align 8
  %.3 = getelementptr inbounds i8, ptr %y, i64 32
  %.4 = load i64, ptr %.3, align 8
  %.6 = icmp sgt i64 %.4, 0
  %.7 = select i1 %.6, i64 %.4, i64 0
  %.10 = getelementptr inbounds i8, ptr %y, i64 56
  %.11 = load i64, ptr %.10, align 8
  %.13 = icmp sgt i64 %.11, 0
  %.14 = select i1 %.13, i64 %.11, i64 0
  %.17 = getelementptr inbounds i8, ptr %y, i64 80
  %.18 = load i64, ptr %.17, align 8
  %.20 = icmp sgt i64 %.18, 0
  %.21 = select i1 %.20, i64 %.18, i64 0
  %.28 = call ptr @fdl_write_unit(ptr @.const.fd161d5474bf8bba, i64 6, ptr @.const.3c786ddaab32b969, i64 10, i32 0)
  %.29 = icmp eq i64 %.7, 0
  %.30 = select i1 %.29, i64 1, i64 -5
  %.31 = icmp eq i64 %.14, 0
  %.32 = select i1 %.31, i64 1, i64 0
  %.33 = icmp eq i64 %.21, 0
  %.34 = select i1 %.33, i64 1, i64 5
  %.36 = trunc i64 %.30 to i32
  store i32 %.36, ptr %.35, align 4
  %.38 = getelementptr inbounds i8, ptr %.35, i64 4
  %.39 = trunc i64 %.32 to i32
  store i32 %.39, ptr %.38, align 4
  %.41 = getelementptr inbounds i8, ptr %.35, i64 8
  %.42 = trunc i64 %.34 to i32
  store i32 %.42, ptr %.41, align 4
  call void @fdl_io_items(ptr %.28, i32 0, i64 4, ptr %.35, i64 3)
  %.45 = icmp ne i64 %.7, 0
  %.46 = sub nsw i64 %.7, 1
  %.47 = add nsw i64 -5, %.46
  %.48 = select i1 %.45, i64 %.47, i64 0
  %.49 = icmp ne i64 %.14, 0
  %.50 = sub nsw i64 %.14, 1
  %.51 = select i1 %.49, i64 %.50, i64 0
  %.52 = icmp ne i64 %.21, 0
  %.53 = sub nsw i64 %.21, 1
  %.54 = add nsw i64 5, %.53
  %.55 = select i1 %.52, i64 %.54, i64 0
  %.57 = trunc i64 %.48 to i32
  store i32 %.57, ptr %.56, align 4
  %.59 = getelementptr inbounds i8, ptr %.56, i64 4
  %.60 = trunc i64 %.51 to i32
  store i32 %.60, ptr %.59, align 4
  %.62 = getelementptr inbounds i8, ptr %.56, i64 8
  %.63 = trunc i64 %.55 to i32
  store i32 %.63, ptr %.62, align 4
  call void @fdl_io_items(ptr %.28, i32 0, i64 4, ptr %.56, i64 3)
  %.66 = call i32 @fdl_io_end(ptr %.28, ptr null, i64 0)
  store float 9.0, ptr %.0, align 4
  br label %return.1
return.1:
  ret void
}

@.const.a7cd716861e17516 = private unnamed_addr constant [12 x i8] c"(*(1x,f3.1))", align 1
@.const.fbe7a9e3cae12fb3 = private unnamed_addr constant [28 x i8] c"paper_7_assumed_shape.f90:7\00", align 1
@.const.3c786ddaab32b969 = private unnamed_addr constant [10 x i8] c"(*(1x,i0))", align 1
@.const.93d3faa5b437cf22 = private unnamed_addr constant [29 x i8] c"paper_7_assumed_shape.f90:11\00", align 1
@.const.eece4f88d1014c78 = private unnamed_addr constant [3 x i32] [i32 1, i32 1, i32 1], align 4
@.const.fd161d5474bf8bba = private unnamed_addr constant [29 x i8] c"paper_7_assumed_shape.f90:15\00", align 1

declare void @fdl_start(i32, ptr) nounwind
declare ptr @fdl_write_unit(ptr, i64, ptr, i64, i32) nounwind
declare void @fdl_io_items(ptr, i32, i64, ptr, i64) nounwind
declare i32 @fdl_io_end(ptr, ptr, i64) nounwind
declare void @fdl_finish() nounwind
